export const id = 6707;
export const ids = [6707, 806];
export const modules = {
	38682: ((__unused_webpack_module, exports) => {
		Object.defineProperty(exports, "__esModule", { value: !0 }), exports.binarySearch = exports.upperBound = exports.lowerBound = exports.compare = void 0;
		function compare(v1, v2) {
			return v1 < v2;
		}
		exports.compare = compare, exports.upperBound = function upperBound(array, value, comp = compare) {
			let len = array.length, i = 0;
			for (; len;) {
				let diff = len >>> 1, cursor = i + diff;
				comp(value, array[cursor]) ? len = diff : (i = cursor + 1, len -= diff + 1);
			}
			return i;
		};
		function lowerBound(array, value, comp = compare) {
			let len = array.length, i = 0;
			for (; len;) {
				let diff = len >>> 1, cursor = i + diff;
				comp(array[cursor], value) ? (i = cursor + 1, len -= diff + 1) : len = diff;
			}
			return i;
		}
		exports.lowerBound = lowerBound, exports.binarySearch = function binarySearch(array, value, comp = compare) {
			let cursor = lowerBound(array, value, comp);
			return cursor !== array.length && !comp(value, array[cursor]);
		};
	}),
	6110: ((module, exports, __webpack_require__) => {
		exports.formatArgs = function formatArgs(args) {
			if (args[0] = (this.useColors ? "%c" : "") + this.namespace + (this.useColors ? " %c" : " ") + args[0] + (this.useColors ? "%c " : " ") + "+" + module.exports.humanize(this.diff), !this.useColors) return;
			let c = "color: " + this.color;
			args.splice(1, 0, c, "color: inherit");
			let index = 0, lastC = 0;
			args[0].replace(/%[a-zA-Z%]/g, (match) => {
				match !== "%%" && (index++, match === "%c" && (lastC = index));
			}), args.splice(lastC, 0, c);
		}, exports.save = function save(namespaces) {
			try {
				namespaces ? exports.storage.setItem("debug", namespaces) : exports.storage.removeItem("debug");
			} catch {}
		}, exports.load = function load() {
			let r;
			try {
				r = exports.storage.getItem("debug") || exports.storage.getItem("DEBUG");
			} catch {}
			return !r && typeof process < "u" && "env" in process && (r = process.env.DEBUG), r;
		}, exports.useColors = function useColors() {
			if (typeof window < "u" && window.process && (window.process.type === "renderer" || window.process.__nwjs)) return !0;
			if (typeof navigator < "u" && navigator.userAgent && navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/)) return !1;
			let m;
			return typeof document < "u" && document.documentElement && document.documentElement.style && document.documentElement.style.WebkitAppearance || typeof window < "u" && window.console && (window.console.firebug || window.console.exception && window.console.table) || typeof navigator < "u" && navigator.userAgent && (m = navigator.userAgent.toLowerCase().match(/firefox\/(\d+)/)) && parseInt(m[1], 10) >= 31 || typeof navigator < "u" && navigator.userAgent && navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/);
		}, exports.storage = function localstorage() {
			try {
				return localStorage;
			} catch {}
		}(), exports.destroy = (() => {
			let warned = !1;
			return () => {
				warned || (warned = !0, console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`."));
			};
		})(), exports.colors = "#0000CC.#0000FF.#0033CC.#0033FF.#0066CC.#0066FF.#0099CC.#0099FF.#00CC00.#00CC33.#00CC66.#00CC99.#00CCCC.#00CCFF.#3300CC.#3300FF.#3333CC.#3333FF.#3366CC.#3366FF.#3399CC.#3399FF.#33CC00.#33CC33.#33CC66.#33CC99.#33CCCC.#33CCFF.#6600CC.#6600FF.#6633CC.#6633FF.#66CC00.#66CC33.#9900CC.#9900FF.#9933CC.#9933FF.#99CC00.#99CC33.#CC0000.#CC0033.#CC0066.#CC0099.#CC00CC.#CC00FF.#CC3300.#CC3333.#CC3366.#CC3399.#CC33CC.#CC33FF.#CC6600.#CC6633.#CC9900.#CC9933.#CCCC00.#CCCC33.#FF0000.#FF0033.#FF0066.#FF0099.#FF00CC.#FF00FF.#FF3300.#FF3333.#FF3366.#FF3399.#FF33CC.#FF33FF.#FF6600.#FF6633.#FF9900.#FF9933.#FFCC00.#FFCC33".split("."), exports.log = console.debug || console.log || (() => {}), module.exports = __webpack_require__(40897)(exports);
		let { formatters } = module.exports;
		formatters.j = function(v) {
			try {
				return JSON.stringify(v);
			} catch (error) {
				return "[UnexpectedJSONParseError]: " + error.message;
			}
		};
	}),
	40897: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = function setup(env) {
			createDebug.debug = createDebug, createDebug.default = createDebug, createDebug.coerce = function coerce(val) {
				return val instanceof Error ? val.stack || val.message : val;
			}, createDebug.disable = function disable() {
				let namespaces = [...createDebug.names, ...createDebug.skips.map((namespace) => "-" + namespace)].join(",");
				return createDebug.enable(""), namespaces;
			}, createDebug.enable = function enable(namespaces) {
				createDebug.save(namespaces), createDebug.namespaces = namespaces, createDebug.names = [], createDebug.skips = [];
				let split = (typeof namespaces == "string" ? namespaces : "").trim().replace(/\s+/g, ",").split(",").filter(Boolean);
				for (let ns of split) ns[0] === "-" ? createDebug.skips.push(ns.slice(1)) : createDebug.names.push(ns);
			}, createDebug.enabled = function enabled(name) {
				for (let skip of createDebug.skips) if (matchesTemplate(name, skip)) return !1;
				for (let ns of createDebug.names) if (matchesTemplate(name, ns)) return !0;
				return !1;
			}, createDebug.humanize = __webpack_require__(70744), createDebug.destroy = function destroy() {
				console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");
			}, Object.keys(env).forEach((key) => {
				createDebug[key] = env[key];
			}), createDebug.names = [], createDebug.skips = [], createDebug.formatters = {}, createDebug.selectColor = function selectColor(namespace) {
				let hash = 0;
				for (let i = 0; i < namespace.length; i++) hash = (hash << 5) - hash + namespace.charCodeAt(i), hash |= 0;
				return createDebug.colors[Math.abs(hash) % createDebug.colors.length];
			};
			function createDebug(namespace) {
				let prevTime, enableOverride = null, namespacesCache, enabledCache;
				function debug(...args) {
					if (!debug.enabled) return;
					let self = debug, curr = Number(new Date());
					self.diff = curr - (prevTime || curr), self.prev = prevTime, self.curr = curr, prevTime = curr, args[0] = createDebug.coerce(args[0]), typeof args[0] != "string" && args.unshift("%O");
					let index = 0;
					args[0] = args[0].replace(/%([a-zA-Z%])/g, (match, format) => {
						if (match === "%%") return "%";
						index++;
						let formatter = createDebug.formatters[format];
						if (typeof formatter == "function") {
							let val = args[index];
							match = formatter.call(self, val), args.splice(index, 1), index--;
						}
						return match;
					}), createDebug.formatArgs.call(self, args), (self.log || createDebug.log).apply(self, args);
				}
				return debug.namespace = namespace, debug.useColors = createDebug.useColors(), debug.color = createDebug.selectColor(namespace), debug.extend = extend, debug.destroy = createDebug.destroy, Object.defineProperty(debug, "enabled", {
					enumerable: !0,
					configurable: !1,
					get: () => enableOverride === null ? (namespacesCache !== createDebug.namespaces && (namespacesCache = createDebug.namespaces, enabledCache = createDebug.enabled(namespace)), enabledCache) : enableOverride,
					set: (v) => {
						enableOverride = v;
					}
				}), typeof createDebug.init == "function" && createDebug.init(debug), debug;
			}
			function extend(namespace, delimiter) {
				let newDebug = createDebug(this.namespace + (delimiter === void 0 ? ":" : delimiter) + namespace);
				return newDebug.log = this.log, newDebug;
			}
			function matchesTemplate(search, template) {
				let searchIndex = 0, templateIndex = 0, starIndex = -1, matchIndex = 0;
				for (; searchIndex < search.length;) if (templateIndex < template.length && (template[templateIndex] === search[searchIndex] || template[templateIndex] === "*")) template[templateIndex] === "*" ? (starIndex = templateIndex, matchIndex = searchIndex, templateIndex++) : (searchIndex++, templateIndex++);
				else if (starIndex !== -1) templateIndex = starIndex + 1, matchIndex++, searchIndex = matchIndex;
				else return !1;
				for (; templateIndex < template.length && template[templateIndex] === "*";) templateIndex++;
				return templateIndex === template.length;
			}
			return createDebug.enable(createDebug.load()), createDebug;
		};
	}),
	2830: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = typeof process > "u" || process.type === "renderer" || process.browser === !0 || process.__nwjs ? __webpack_require__(6110) : __webpack_require__(95108);
	}),
	95108: ((module, exports, __webpack_require__) => {
		let tty = __webpack_require__(52018), util = __webpack_require__(39023);
		exports.init = function init(debug) {
			debug.inspectOpts = {};
			let keys = Object.keys(exports.inspectOpts);
			for (let i = 0; i < keys.length; i++) debug.inspectOpts[keys[i]] = exports.inspectOpts[keys[i]];
		}, exports.log = function log(...args) {
			return process.stderr.write(util.formatWithOptions(exports.inspectOpts, ...args) + "\n");
		}, exports.formatArgs = function formatArgs(args) {
			let { namespace: name, useColors } = this;
			if (useColors) {
				let c = this.color, colorCode = "\x1B[3" + (c < 8 ? c : "8;5;" + c), prefix = `  ${colorCode};1m${name} [0m`;
				args[0] = prefix + args[0].split("\n").join("\n" + prefix), args.push(colorCode + "m+" + module.exports.humanize(this.diff) + "\x1B[0m");
			} else args[0] = (exports.inspectOpts.hideDate ? "" : new Date().toISOString() + " ") + name + " " + args[0];
		}, exports.save = function save(namespaces) {
			namespaces ? process.env.DEBUG = namespaces : delete process.env.DEBUG;
		}, exports.load = function load() {
			return process.env.DEBUG;
		}, exports.useColors = function useColors() {
			return "colors" in exports.inspectOpts ? !!exports.inspectOpts.colors : tty.isatty(process.stderr.fd);
		}, exports.destroy = util.deprecate(() => {}, "Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`."), exports.colors = [
			6,
			2,
			3,
			4,
			5,
			1
		];
		try {
			let supportsColor = __webpack_require__(82456);
			supportsColor && (supportsColor.stderr || supportsColor).level >= 2 && (exports.colors = [
				20,
				21,
				26,
				27,
				32,
				33,
				38,
				39,
				40,
				41,
				42,
				43,
				44,
				45,
				56,
				57,
				62,
				63,
				68,
				69,
				74,
				75,
				76,
				77,
				78,
				79,
				80,
				81,
				92,
				93,
				98,
				99,
				112,
				113,
				128,
				129,
				134,
				135,
				148,
				149,
				160,
				161,
				162,
				163,
				164,
				165,
				166,
				167,
				168,
				169,
				170,
				171,
				172,
				173,
				178,
				179,
				184,
				185,
				196,
				197,
				198,
				199,
				200,
				201,
				202,
				203,
				204,
				205,
				206,
				207,
				208,
				209,
				214,
				215,
				220,
				221
			]);
		} catch {}
		exports.inspectOpts = Object.keys(process.env).filter((key) => /^debug_/i.test(key)).reduce((obj, key) => {
			let prop = key.substring(6).toLowerCase().replace(/_([a-z])/g, (_, k) => k.toUpperCase()), val = process.env[key];
			return val = /^(yes|on|true|enabled)$/i.test(val) ? !0 : /^(no|off|false|disabled)$/i.test(val) ? !1 : val === "null" ? null : Number(val), obj[prop] = val, obj;
		}, {}), module.exports = __webpack_require__(40897)(exports);
		let { formatters } = module.exports;
		formatters.o = function(v) {
			return this.inspectOpts.colors = this.useColors, util.inspect(v, this.inspectOpts).split("\n").map((str) => str.trim()).join(" ");
		}, formatters.O = function(v) {
			return this.inspectOpts.colors = this.useColors, util.inspect(v, this.inspectOpts);
		};
	}),
	70744: ((module) => {
		var s = 1e3, m = s * 60, h = m * 60, d = h * 24, w = d * 7, y = d * 365.25;
		module.exports = function(val, options) {
			options ||= {};
			var type = typeof val;
			if (type === "string" && val.length > 0) return parse(val);
			if (type === "number" && isFinite(val)) return options.long ? fmtLong(val) : fmtShort(val);
			throw Error("val is not a non-empty string or a valid number. val=" + JSON.stringify(val));
		};
		function parse(str) {
			if (!((str = String(str)).length > 100)) {
				var match = /^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.exec(str);
				if (match) {
					var n = parseFloat(match[1]);
					switch ((match[2] || "ms").toLowerCase()) {
						case "years":
						case "year":
						case "yrs":
						case "yr":
						case "y": return n * y;
						case "weeks":
						case "week":
						case "w": return n * w;
						case "days":
						case "day":
						case "d": return n * d;
						case "hours":
						case "hour":
						case "hrs":
						case "hr":
						case "h": return n * h;
						case "minutes":
						case "minute":
						case "mins":
						case "min":
						case "m": return n * m;
						case "seconds":
						case "second":
						case "secs":
						case "sec":
						case "s": return n * s;
						case "milliseconds":
						case "millisecond":
						case "msecs":
						case "msec":
						case "ms": return n;
					}
				}
			}
		}
		function fmtShort(ms) {
			var msAbs = Math.abs(ms);
			return msAbs >= d ? Math.round(ms / d) + "d" : msAbs >= h ? Math.round(ms / h) + "h" : msAbs >= m ? Math.round(ms / m) + "m" : msAbs >= s ? Math.round(ms / s) + "s" : ms + "ms";
		}
		function fmtLong(ms) {
			var msAbs = Math.abs(ms);
			return msAbs >= d ? plural(ms, msAbs, d, "day") : msAbs >= h ? plural(ms, msAbs, h, "hour") : msAbs >= m ? plural(ms, msAbs, m, "minute") : msAbs >= s ? plural(ms, msAbs, s, "second") : ms + " ms";
		}
		function plural(ms, msAbs, n, name) {
			var isPlural = msAbs >= n * 1.5;
			return Math.round(ms / n) + " " + name + (isPlural ? "s" : "");
		}
	}),
	2472: ((__unused_webpack_module, exports, __webpack_require__) => {
		var __webpack_unused_export__;
		exports.z = void 0;
		let boundary_1 = __webpack_require__(38682);
		class StructuredSource {
			constructor(source) {
				this.indice = [0];
				let regexp = /[\r\n\u2028\u2029]/g, length = source.length;
				for (regexp.lastIndex = 0;;) {
					let result = regexp.exec(source);
					if (!result) break;
					let index = result.index;
					source.charCodeAt(index) === 13 && source.charCodeAt(index + 1) === 10 && (index += 1);
					let nextIndex = index + 1;
					if (length < nextIndex) break;
					this.indice.push(nextIndex), regexp.lastIndex = nextIndex;
				}
			}
			get line() {
				return this.indice.length;
			}
			locationToRange(loc) {
				return [this.positionToIndex(loc.start), this.positionToIndex(loc.end)];
			}
			rangeToLocation(range) {
				return {
					start: this.indexToPosition(range[0]),
					end: this.indexToPosition(range[1])
				};
			}
			positionToIndex(pos) {
				return this.indice[pos.line - 1] + pos.column;
			}
			indexToPosition(index) {
				let startLine = (0, boundary_1.upperBound)(this.indice, index);
				return {
					line: startLine,
					column: index - this.indice[startLine - 1]
				};
			}
		}
		exports.z = StructuredSource;
	}),
	82456: ((module) => {
		module.exports = eval("require")("supports-color");
	}),
	86707: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { lintSource: () => lintSource });
		var structured_source = __webpack_require__(2472);
		function invariant(condition, message) {
			if (!condition) throw Error(message);
		}
		class SecretLintSourceCodeImpl {
			hasBOM;
			content;
			filePath;
			physicalFilePath;
			contentType;
			ext;
			structuredSource;
			constructor({ content = "", ext, filePath, physicalFilePath, contentType }) {
				invariant(ext || filePath, "should be set either of fileExt or filePath."), this.hasBOM = content.charCodeAt(0) === 65279, this.content = this.hasBOM ? content.slice(1) : content, this.structuredSource = new structured_source.z(this.content), this.filePath = filePath, this.physicalFilePath = physicalFilePath, this.contentType = contentType, this.ext = ext;
			}
			getFilePath() {
				return this.filePath;
			}
			getPhysicalFilePath() {
				return this.physicalFilePath;
			}
			locationToRange(loc) {
				return this.structuredSource.locationToRange(loc);
			}
			rangeToLocation(range) {
				let location = this.structuredSource.rangeToLocation(range);
				return {
					start: {
						line: location.start.line,
						column: location.start.column
					},
					end: {
						line: location.end.line,
						column: location.end.column
					}
				};
			}
			positionToIndex(pos) {
				return this.structuredSource.positionToIndex(pos);
			}
			indexToPosition(index) {
				let position = this.structuredSource.indexToPosition(index);
				return {
					line: position.line,
					column: position.column
				};
			}
		}
		class EventEmitter {
			#listeners = new Map();
			on(type, listener) {
				let listenerSet = this.#listeners.get(type) ?? new Set();
				listenerSet?.add(listener), this.#listeners.set(type, listenerSet);
			}
			emit(type, ...args) {
				let listenerSet = this.#listeners.get(type);
				if (listenerSet) for (let listenerSetElement of listenerSet) listenerSetElement(...args);
			}
			off(type, listener) {
				let listenerSet = this.#listeners.get(type);
				if (listenerSet) for (let listenerSetElement of listenerSet) listenerSetElement === listener && listenerSet.delete(listener);
			}
			removeAllListeners() {
				this.#listeners.clear();
			}
			listenerCount(type) {
				return this.#listeners.get(type)?.size ?? 0;
			}
			listeners(type) {
				return Array.from(this.#listeners.get(type) ?? []);
			}
		}
		class PromiseEventEmitter {
			events;
			constructor() {
				this.events = new EventEmitter();
			}
			listenerCount(type) {
				return this.events.listenerCount(type);
			}
			on(event, listener) {
				return this.events.on(event, listener);
			}
			emit(event, ...args) {
				let promises = [];
				return this.events.listeners(event).forEach((listener) => {
					promises.push(listener(...args));
				}), Promise.all(promises);
			}
		}
		let DEFAULT_LOCAL = "en", formatMessage = (messageHandler, props) => typeof props != "object" || !props ? messageHandler() : messageHandler(props), getMatchedLocaleMessage = (locale, locales) => {
			let localKeys = Object.keys(locales), matchLocale = localKeys.find((key) => key === locale);
			if (matchLocale) return matchLocale;
			let [lang] = locale.split("-");
			return lang && localKeys.find((key) => key === lang) || "en";
		}, createTranslator = (messages, options) => (messageId, props) => {
			let messageHandler = messages[messageId];
			if (!messageHandler) throw Error(`messages:${String(messageId)} is missing in messages.`);
			if (typeof messageHandler == "function") {
				if (typeof messageId != "string") throw Error(`message's key:${String(messageId)} should be string`);
				return {
					message: formatMessage(messageHandler, props),
					messageId,
					data: props
				};
			}
			let defaultLocal = options && options.defaultLocale ? options.defaultLocale : "en", locale = getMatchedLocaleMessage(defaultLocal, messageHandler), localizedMessage = messageHandler[locale];
			if (!localizedMessage) throw messageHandler.en ? Error(`messages${String(messageId)}.${locale} is missing in messages.`) : Error(`message's key:${String(messageId)}.en should be defined in messages.`);
			if (typeof messageId != "string") throw Error(`message's key:${String(messageId)}.en should be string`);
			return {
				message: formatMessage(localizedMessage, props),
				messageId,
				data: props
			};
		}, createContextEvents = () => {
			let contextEvents = new EventEmitter(), REPORT_SYMBOL = Symbol("report"), IGNORE_SYMBOL = Symbol("ignore");
			return {
				report(descriptor) {
					contextEvents.emit(REPORT_SYMBOL, descriptor);
				},
				onReport(handler) {
					let listener = (descriptor) => {
						handler(descriptor);
					};
					return contextEvents.on(REPORT_SYMBOL, listener), () => {
						contextEvents.off(REPORT_SYMBOL, listener);
					};
				},
				ignore(descriptor) {
					contextEvents.emit(IGNORE_SYMBOL, descriptor);
				},
				onIgnore(handler) {
					let listener = (descriptor) => {
						handler(descriptor);
					};
					return contextEvents.on(IGNORE_SYMBOL, listener), () => {
						contextEvents.off(IGNORE_SYMBOL, listener);
					};
				}
			};
		}, createRuleContext = ({ ruleId, ruleParentId, meta, severity, sourceCode, contextEvents, sharedOptions, locale }) => ({
			sharedOptions,
			createTranslator: (messages) => createTranslator(messages, { defaultLocale: locale }),
			ignore(descriptor) {
				let { message } = descriptor.message;
				contextEvents.ignore({
					type: "ignore",
					ruleId,
					ruleParentId,
					range: descriptor.range,
					targetRuleId: descriptor.targetRuleId,
					loc: sourceCode.rangeToLocation(descriptor.range),
					message
				});
			},
			report(descriptor) {
				let { message, messageId, data } = descriptor.message, severityLevel = severity ?? "error";
				ruleParentId ? contextEvents.report({
					...descriptor,
					type: "message",
					ruleId,
					ruleParentId,
					loc: sourceCode.rangeToLocation(descriptor.range),
					severity: severityLevel,
					message,
					messageId,
					docsUrl: meta.docs?.url ? `${meta.docs.url}#${messageId}` : void 0,
					data
				}) : contextEvents.report({
					...descriptor,
					type: "message",
					ruleId,
					loc: sourceCode.rangeToLocation(descriptor.range),
					severity: severityLevel,
					message,
					messageId,
					docsUrl: meta.docs?.url ? `${meta.docs.url}#${messageId}` : void 0,
					data
				});
			}
		});
		class SecretLintRule {
			ruleReportHandle;
			ruleCreator;
			descriptorRule;
			constructor({ descriptorRule, context }) {
				this.descriptorRule = descriptorRule, this.ruleCreator = descriptorRule.rule;
				let ruleCreatorOptions = descriptorRule.options || {};
				this.ruleReportHandle = this.ruleCreator.create(context, ruleCreatorOptions);
			}
			allowMessageIds() {
				if (!this.descriptorRule.allowMessageIds) return [];
				let ruleId = this.ruleCreator.meta.id;
				return this.descriptorRule.allowMessageIds.map((allowMessageId) => ({
					messageId: allowMessageId,
					ruleId
				}));
			}
			supportSourceCode(sourceCode) {
				let contentType = sourceCode.contentType;
				return contentType === "unknown" || this.ruleCreator.meta.supportedContentTypes.includes("all") ? !0 : this.ruleCreator.meta.supportedContentTypes.includes(contentType);
			}
			async file(source) {
				let file = this.ruleReportHandle.file;
				if (file) return file(source);
			}
		}
		var node = __webpack_require__(806);
		let createRunningEvents = () => {
			let contextEvents = new PromiseEventEmitter(), registerSet = new Set(), LINT_HANDLE = Symbol("lint:start"), rules = [];
			return {
				collectAllowMessageIds() {
					let allowMessageIds = [];
					return rules.forEach((rule) => {
						allowMessageIds.push(...rule.allowMessageIds());
					}), allowMessageIds;
				},
				runLint(options) {
					return contextEvents.emit(LINT_HANDLE, options);
				},
				registerRule({ descriptorRule, context }) {
					if (registerSet.has(descriptorRule.id)) throw Error(`rule.id:${descriptorRule.id} is already registered.
                
Duplicated rule.id is something wrong in .secretlintrc.                
`);
					registerSet.add(descriptorRule.id);
					let rule = new SecretLintRule({
						descriptorRule,
						context
					});
					rules.push(rule), contextEvents.on(LINT_HANDLE, async ({ sourceCode }) => {
						node.secretLintProfiler.mark({
							type: "@core>rule-handler::start",
							id: descriptorRule.rule.meta.id
						}), rule.supportSourceCode(sourceCode) && await rule.file(sourceCode), node.secretLintProfiler.mark({
							type: "@core>rule-handler::end",
							id: descriptorRule.rule.meta.id
						});
					});
				},
				registerRulePreset({ descriptorRulePreset, context }) {
					let rulePresetCreatorOptions = descriptorRulePreset.options || [];
					descriptorRulePreset.rule.create(context, rulePresetCreatorOptions);
				},
				isRegistered(ruleId) {
					return registerSet.has(ruleId);
				}
			};
		}, createRulePresetContext = ({ configRulePreset, sourceCode, runningEvents, contextEvents, sharedOptions, locale }) => {
			let presetRules = configRulePreset.rules || [];
			if (!Array.isArray(presetRules)) throw console.error(`${configRulePreset.id}:PresetRules is invalid format`, presetRules), Error("preset's rules should be an array of rule definitions");
			return {
				sharedOptions,
				registerRule(rule, defaultValue) {
					let descriptorRule = presetRules.find((descriptorRule) => descriptorRule.id === rule.meta.id), descriptorRuleOptions = descriptorRule ? descriptorRule.options : void 0, descriptorRuleDisabled = descriptorRule ? descriptorRule.disabled : void 0, descriptorRuleSeverity = descriptorRule ? descriptorRule.severity : void 0, descriptorAllowMessageIds = descriptorRule ? descriptorRule.allowMessageIds : void 0, context = createRuleContext({
						ruleId: rule.meta.id,
						ruleParentId: configRulePreset.id,
						meta: rule.meta,
						severity: descriptorRuleSeverity,
						sourceCode,
						contextEvents,
						sharedOptions,
						locale
					}), defaultValueOfPreset = defaultValue || {};
					runningEvents.registerRule({
						descriptorRule: {
							...defaultValueOfPreset,
							...descriptorRule,
							id: rule.meta.id,
							options: descriptorRuleOptions,
							rule,
							disabled: descriptorRuleDisabled,
							allowMessageIds: descriptorAllowMessageIds,
							severity: descriptorRuleSeverity
						},
						context
					});
				}
			};
		}, isContainedRange = (index, range) => {
			let [start, end] = range;
			return start <= index && index <= end;
		};
		function filterIgnoredMessages(options) {
			let reportedMessages = options.reportedMessages, ignoreMessages = options.ignoredMessages;
			return reportedMessages.filter((message) => !ignoreMessages.some((ignoreMessage) => {
				let isInIgnoringRange = isContainedRange(message.range[0], ignoreMessage.range) && isContainedRange(message.range[1], ignoreMessage.range);
				return isInIgnoringRange && ignoreMessage.targetRuleId ? ignoreMessage.targetRuleId === "*" || message.ruleId === ignoreMessage.targetRuleId : isInIgnoringRange;
			}));
		}
		let createMessageProcessor = (processors) => ({ process(messages) {
			let originalMessages = messages;
			if (processors.length === 0) throw Error("processors should be > 0");
			return processors.reduce((messages, filter) => filter(messages), originalMessages);
		} }), isEqualMessage = (aMessage, bMessage) => aMessage.range[0] === bMessage.range[0] && aMessage.range[1] === bMessage.range[1] && "severity" in aMessage && "severity" in bMessage && aMessage.severity === bMessage.severity && aMessage.message === bMessage.message;
		function filterDuplicatedMessages(messages = []) {
			return messages.filter((message, index) => !messages.slice(index + 1).some((restMessage) => isEqualMessage(message, restMessage)));
		}
		let filterByAllowMessageIds = (messages, allowMessageIds) => {
			let disabledSet = new Set(allowMessageIds.map((allowMessage) => `${allowMessage.ruleId}--${allowMessage.messageId}`));
			return messages.filter((message) => !disabledSet.has(`${message.ruleId}--${message.messageId}`));
		}, deepMask = (object, handler) => {
			for (let key of Object.keys(object)) typeof object[key] == "object" && object[key] !== null ? object[key] = deepMask(object[key], handler) : typeof object[key] == "string" && (object[key] = handler(object[key]));
			return object;
		}, createMaskValue = (value) => "*".repeat(value.length), maskWithValues = (str, maskedValues) => {
			let result = str;
			for (let maskValue of maskedValues) result = result.replaceAll(maskValue, "*".repeat(maskValue.length));
			return result;
		}, filterMaskSecretsData = (messages = []) => messages.map((message) => {
			if (message.type !== "message") return message;
			let maskedValues = [], maskedData = message.data ? deepMask(message.data, (value) => (maskedValues.push(value), createMaskValue(value))) : void 0;
			if (!maskedData) return message;
			let maskedMessage = maskWithValues(message.message, maskedValues);
			return {
				...message,
				message: maskedMessage,
				data: maskedData
			};
		}), cleanupMessages = (options) => {
			let reportedMessages = filterIgnoredMessages(options), reportedMessagesWithoutAllowMessageIds = filterByAllowMessageIds(reportedMessages, options.allowMessageIds), filters = options.maskSecrets ? [filterDuplicatedMessages, filterMaskSecretsData] : [filterDuplicatedMessages];
			return createMessageProcessor(filters).process(reportedMessagesWithoutAllowMessageIds).sort(function(a, b) {
				let startIndexDiff = a.range[0] - b.range[0];
				return startIndexDiff === 0 ? a.range[1] - b.range[1] : startIndexDiff;
			});
		}, debug = __webpack_require__(2830)("@secretlint/core"), lintSource = ({ source, options }) => {
			node.secretLintProfiler.mark({
				type: "@core>lint::start",
				id: source.filePath
			}), debug("source filePath: %O", source.filePath), debug("options: %O", options);
			let rules = options.config.rules, locale = options.locale ?? "en", maskSecrets = options.maskSecrets ?? !1, contextEvents = createContextEvents(), runningEvents = createRunningEvents(), reportedMessages = [], ignoredMessages = [];
			contextEvents.onReport((message) => {
				reportedMessages.push(message);
			}), contextEvents.onIgnore((message) => {
				ignoredMessages.push(message);
			});
			let sourceCode = new SecretLintSourceCodeImpl({
				content: source.content,
				filePath: source.filePath,
				physicalFilePath: options.noPhysicFilePath ? void 0 : source.filePath,
				ext: source.ext || "",
				contentType: source.contentType
			});
			return node.secretLintProfiler.mark({ type: "@core>setup-rules::start" }), rules.forEach((rule) => {
				node.secretLintProfiler.mark({
					type: "@core>setup-rule::start",
					id: rule.rule.meta.id
				}), registerRule({
					sourceCode,
					config: options.config,
					descriptorRule: rule,
					contextEvents,
					runningEvents,
					locale
				}), node.secretLintProfiler.mark({
					type: "@core>setup-rule::end",
					id: rule.rule.meta.id
				});
			}), node.secretLintProfiler.mark({ type: "@core>setup-rules::end" }), runningEvents.runLint({ sourceCode }).then(() => ({
				filePath: source.filePath,
				sourceContent: source.contentType === "text" ? source.content : void 0,
				sourceContentType: source.contentType,
				messages: cleanupMessages({
					reportedMessages,
					ignoredMessages,
					allowMessageIds: runningEvents.collectAllowMessageIds(),
					maskSecrets
				})
			})).finally(() => {
				node.secretLintProfiler.mark({
					type: "@core>lint::end",
					id: source.filePath
				});
			});
		}, isRulePreset = (ruleDescriptor) => ruleDescriptor.rule.meta.type === "preset", isRule = (ruleDescriptor) => ruleDescriptor.rule.meta.type === "scanner", registerRule = ({ sourceCode, config, descriptorRule, contextEvents, runningEvents, locale }) => {
			let ruleId = descriptorRule.id;
			if (descriptorRule.disabled) {
				debug("Skip registerRule %s, because it is disabled", ruleId);
				return;
			}
			debug("registerRule %s", ruleId);
			let sharedOptionsWithDefault = config.sharedOptions ?? {};
			if (isRulePreset(descriptorRule)) {
				let context = createRulePresetContext({
					configRulePreset: descriptorRule,
					sourceCode,
					contextEvents,
					runningEvents,
					sharedOptions: sharedOptionsWithDefault,
					locale
				});
				runningEvents.registerRulePreset({
					descriptorRulePreset: descriptorRule,
					context
				});
			} else if (isRule(descriptorRule)) {
				let context = createRuleContext({
					ruleId,
					severity: descriptorRule.severity,
					meta: descriptorRule.rule.meta,
					sourceCode,
					contextEvents,
					sharedOptions: sharedOptionsWithDefault,
					locale
				});
				runningEvents.registerRule({
					descriptorRule,
					context
				});
			} else throw Error(`Unknown descriptor type: ${descriptorRule}`);
		};
	}),
	806: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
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
	})
};
