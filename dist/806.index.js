export const id = 806;
export const ids = [806];
export const modules = { 806: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, {
		SecretLintProfiler: () => SecretLintProfiler,
		secretLintProfiler: () => secretLintProfiler
	});
	class SecretLintProfiler {
		perf;
		PerformanceObserver;
		observer;
		enabled;
		entries = [];
		measures = [];
		startMarkNames = new Set();
		executionPromises = [];
		constructor(options) {
			this.perf = options.perf, this.PerformanceObserver = options.PerformanceObserver, this.enabled = options.enabled ?? !0;
		}
		get isEnabled() {
			return this.enabled;
		}
		setEnabled(enabled) {
			this.enabled !== enabled && (this.enabled = enabled, enabled || this.stopObserving());
		}
		startObserving() {
			let pattern = /(.*?)::end(\|\|.*)?/, observer = new this.PerformanceObserver((items) => {
				this.enabled && items.getEntries().forEach((entry) => {
					if (entry.entryType === "mark") {
						let match = entry.name.match(pattern), endIdentifier = match ? match[1] : void 0, suffix = match && match[2] ? match[2] : "";
						if (endIdentifier) {
							let startMarkName = `${endIdentifier}::start${suffix}`;
							this.startMarkNames.has(startMarkName) && this.executionPromises.push(Promise.resolve().then(() => {
								this.perf.measure(endIdentifier + suffix, startMarkName, entry.name);
							}));
						} else this.startMarkNames.add(entry.name);
						this.entries.push(entry);
					} else entry.entryType === "measure" && this.measures.push(entry);
				});
			});
			observer.observe({ entryTypes: ["mark", "measure"] }), this.observer = observer;
		}
		stopObserving() {
			this.observer?.disconnect(), this.observer = void 0, this.entries.length = 0, this.measures.length = 0, this.executionPromises.length = 0, this.startMarkNames.clear();
		}
		mark(marker) {
			this.enabled && (this.observer || this.startObserving(), "id" in marker ? this.perf.mark(`${marker.type}||${marker.id}`) : this.perf.mark(marker.type));
		}
		waifForExecutionPromises = () => Promise.all(this.executionPromises).finally(() => {
			this.executionPromises.length = 0;
		});
		async getEntries() {
			return await this.waifForExecutionPromises(), this.entries;
		}
		async getMeasures() {
			return await this.waifForExecutionPromises(), this.measures;
		}
	}
	var external_node_perf_hooks_ = __webpack_require__(643);
	class NullPerformanceObserver {
		disconnect() {}
		observe(_options) {}
	}
	let secretLintProfiler = new SecretLintProfiler({
		perf: external_node_perf_hooks_.performance,
		PerformanceObserver: external_node_perf_hooks_.PerformanceObserver ? external_node_perf_hooks_.PerformanceObserver : NullPerformanceObserver
	});
}) };
