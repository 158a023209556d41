export const id = 1577;
export const ids = [1577];
export const modules = { 31577: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, {
		creator: () => creator,
		rules: () => rules
	});
	var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760), commonjsGlobal = typeof globalThis < "u" ? globalThis : typeof window < "u" ? window : typeof global < "u" ? global : typeof self < "u" ? self : {}, regexpStringMatcher = {}, lodash_uniq, hasRequiredLodash_uniq;
	function requireLodash_uniq() {
		if (hasRequiredLodash_uniq) return lodash_uniq;
		hasRequiredLodash_uniq = 1;
		var LARGE_ARRAY_SIZE = 200, HASH_UNDEFINED = "__lodash_hash_undefined__", funcTag = "[object Function]", genTag = "[object GeneratorFunction]", reRegExpChar = /[\\^$.*+?()[\]{}|]/g, reIsHostCtor = /^\[object .+?Constructor\]$/, freeGlobal = typeof commonjsGlobal == "object" && commonjsGlobal && commonjsGlobal.Object === Object && commonjsGlobal, freeSelf = typeof self == "object" && self && self.Object === Object && self, root = freeGlobal || freeSelf || Function("return this")();
		function arrayIncludes(array, value) {
			return !!(array && array.length) && baseIndexOf(array, value, 0) > -1;
		}
		function baseFindIndex(array, predicate, fromIndex, fromRight) {
			for (var length = array.length, index = fromIndex + -1; ++index < length;) if (predicate(array[index], index, array)) return index;
			return -1;
		}
		function baseIndexOf(array, value, fromIndex) {
			if (value !== value) return baseFindIndex(array, baseIsNaN, fromIndex);
			for (var index = fromIndex - 1, length = array.length; ++index < length;) if (array[index] === value) return index;
			return -1;
		}
		function baseIsNaN(value) {
			return value !== value;
		}
		function cacheHas(cache, key) {
			return cache.has(key);
		}
		function isHostObject(value) {
			var result = !1;
			if (value != null && typeof value.toString != "function") try {
				result = !!(value + "");
			} catch {}
			return result;
		}
		function setToArray(set) {
			var index = -1, result = Array(set.size);
			return set.forEach(function(value) {
				result[++index] = value;
			}), result;
		}
		var arrayProto = Array.prototype, funcProto = Function.prototype, objectProto = Object.prototype, coreJsData = root["__core-js_shared__"], maskSrcKey = function() {
			var uid = /[^.]+$/.exec(coreJsData && coreJsData.keys && coreJsData.keys.IE_PROTO || "");
			return uid ? "Symbol(src)_1." + uid : "";
		}(), funcToString = funcProto.toString, hasOwnProperty = objectProto.hasOwnProperty, objectToString = objectProto.toString, reIsNative = RegExp("^" + funcToString.call(hasOwnProperty).replace(reRegExpChar, "\\$&").replace(/hasOwnProperty|(function).*?(?=\\\()| for .+?(?=\\\])/g, "$1.*?") + "$"), splice = arrayProto.splice, Map = getNative(root, "Map"), Set = getNative(root, "Set"), nativeCreate = getNative(Object, "create");
		function Hash(entries) {
			var index = -1, length = entries ? entries.length : 0;
			for (this.clear(); ++index < length;) {
				var entry = entries[index];
				this.set(entry[0], entry[1]);
			}
		}
		Hash.prototype.clear = function hashClear() {
			this.__data__ = nativeCreate ? nativeCreate(null) : {};
		}, Hash.prototype.delete = function hashDelete(key) {
			return this.has(key) && delete this.__data__[key];
		}, Hash.prototype.get = function hashGet(key) {
			var data = this.__data__;
			if (nativeCreate) {
				var result = data[key];
				return result === HASH_UNDEFINED ? void 0 : result;
			}
			return hasOwnProperty.call(data, key) ? data[key] : void 0;
		}, Hash.prototype.has = function hashHas(key) {
			var data = this.__data__;
			return nativeCreate ? data[key] !== void 0 : hasOwnProperty.call(data, key);
		}, Hash.prototype.set = function hashSet(key, value) {
			var data = this.__data__;
			return data[key] = nativeCreate && value === void 0 ? HASH_UNDEFINED : value, this;
		};
		function ListCache(entries) {
			var index = -1, length = entries ? entries.length : 0;
			for (this.clear(); ++index < length;) {
				var entry = entries[index];
				this.set(entry[0], entry[1]);
			}
		}
		ListCache.prototype.clear = function listCacheClear() {
			this.__data__ = [];
		}, ListCache.prototype.delete = function listCacheDelete(key) {
			var data = this.__data__, index = assocIndexOf(data, key);
			return index < 0 ? !1 : (index == data.length - 1 ? data.pop() : splice.call(data, index, 1), !0);
		}, ListCache.prototype.get = function listCacheGet(key) {
			var data = this.__data__, index = assocIndexOf(data, key);
			return index < 0 ? void 0 : data[index][1];
		}, ListCache.prototype.has = function listCacheHas(key) {
			return assocIndexOf(this.__data__, key) > -1;
		}, ListCache.prototype.set = function listCacheSet(key, value) {
			var data = this.__data__, index = assocIndexOf(data, key);
			return index < 0 ? data.push([key, value]) : data[index][1] = value, this;
		};
		function MapCache(entries) {
			var index = -1, length = entries ? entries.length : 0;
			for (this.clear(); ++index < length;) {
				var entry = entries[index];
				this.set(entry[0], entry[1]);
			}
		}
		MapCache.prototype.clear = function mapCacheClear() {
			this.__data__ = {
				hash: new Hash(),
				map: new (Map || ListCache)(),
				string: new Hash()
			};
		}, MapCache.prototype.delete = function mapCacheDelete(key) {
			return getMapData(this, key).delete(key);
		}, MapCache.prototype.get = function mapCacheGet(key) {
			return getMapData(this, key).get(key);
		}, MapCache.prototype.has = function mapCacheHas(key) {
			return getMapData(this, key).has(key);
		}, MapCache.prototype.set = function mapCacheSet(key, value) {
			return getMapData(this, key).set(key, value), this;
		};
		function SetCache(values) {
			var index = -1, length = values ? values.length : 0;
			for (this.__data__ = new MapCache(); ++index < length;) this.add(values[index]);
		}
		SetCache.prototype.add = SetCache.prototype.push = function setCacheAdd(value) {
			return this.__data__.set(value, HASH_UNDEFINED), this;
		}, SetCache.prototype.has = function setCacheHas(value) {
			return this.__data__.has(value);
		};
		function assocIndexOf(array, key) {
			for (var length = array.length; length--;) if (eq(array[length][0], key)) return length;
			return -1;
		}
		function baseIsNative(value) {
			return !isObject(value) || function isMasked(func) {
				return !!maskSrcKey && maskSrcKey in func;
			}(value) ? !1 : (function isFunction(value) {
				var tag = isObject(value) ? objectToString.call(value) : "";
				return tag == funcTag || tag == genTag;
			}(value) || isHostObject(value) ? reIsNative : reIsHostCtor).test(toSource(value));
		}
		function baseUniq(array, iteratee, comparator) {
			var index = -1, includes = arrayIncludes, length = array.length, isCommon = !0, result = [], seen = result;
			if (length >= LARGE_ARRAY_SIZE) {
				var set = createSet(array);
				if (set) return setToArray(set);
				isCommon = !1, includes = cacheHas, seen = new SetCache();
			} else seen = result;
			outer: for (; ++index < length;) {
				var value = array[index], computed = value;
				if (value = value === 0 ? 0 : value, isCommon && computed === computed) {
					for (var seenIndex = seen.length; seenIndex--;) if (seen[seenIndex] === computed) continue outer;
					result.push(value);
				} else includes(seen, computed, comparator) || (seen !== result && seen.push(computed), result.push(value));
			}
			return result;
		}
		var createSet = Set && 1 / setToArray(new Set([, -0]))[1] == 1e400 ? function(values) {
			return new Set(values);
		} : function noop() {};
		function getMapData(map, key) {
			var data = map.__data__;
			return function isKeyable(value) {
				var type = typeof value;
				return type == "string" || type == "number" || type == "symbol" || type == "boolean" ? value !== "__proto__" : value === null;
			}(key) ? data[typeof key == "string" ? "string" : "hash"] : data.map;
		}
		function getNative(object, key) {
			var value = function getValue(object, key) {
				return object?.[key];
			}(object, key);
			return baseIsNative(value) ? value : void 0;
		}
		function toSource(func) {
			if (func != null) {
				try {
					return funcToString.call(func);
				} catch {}
				try {
					return func + "";
				} catch {}
			}
			return "";
		}
		function eq(value, other) {
			return value === other || value !== value && other !== other;
		}
		function isObject(value) {
			var type = typeof value;
			return !!value && (type == "object" || type == "function");
		}
		return lodash_uniq = function uniq(array) {
			return array && array.length ? baseUniq(array) : [];
		};
	}
	var lodash_uniqwith, hasRequiredLodash_uniqwith;
	function requireLodash_uniqwith() {
		if (hasRequiredLodash_uniqwith) return lodash_uniqwith;
		hasRequiredLodash_uniqwith = 1;
		var LARGE_ARRAY_SIZE = 200, HASH_UNDEFINED = "__lodash_hash_undefined__", funcTag = "[object Function]", genTag = "[object GeneratorFunction]", reRegExpChar = /[\\^$.*+?()[\]{}|]/g, reIsHostCtor = /^\[object .+?Constructor\]$/, freeGlobal = typeof commonjsGlobal == "object" && commonjsGlobal && commonjsGlobal.Object === Object && commonjsGlobal, freeSelf = typeof self == "object" && self && self.Object === Object && self, root = freeGlobal || freeSelf || Function("return this")();
		function arrayIncludes(array, value) {
			return !!(array && array.length) && baseIndexOf(array, value, 0) > -1;
		}
		function arrayIncludesWith(array, value, comparator) {
			for (var index = -1, length = array ? array.length : 0; ++index < length;) if (comparator(value, array[index])) return !0;
			return !1;
		}
		function baseFindIndex(array, predicate, fromIndex, fromRight) {
			for (var length = array.length, index = fromIndex + -1; ++index < length;) if (predicate(array[index], index, array)) return index;
			return -1;
		}
		function baseIndexOf(array, value, fromIndex) {
			if (value !== value) return baseFindIndex(array, baseIsNaN, fromIndex);
			for (var index = fromIndex - 1, length = array.length; ++index < length;) if (array[index] === value) return index;
			return -1;
		}
		function baseIsNaN(value) {
			return value !== value;
		}
		function cacheHas(cache, key) {
			return cache.has(key);
		}
		function isHostObject(value) {
			var result = !1;
			if (value != null && typeof value.toString != "function") try {
				result = !!(value + "");
			} catch {}
			return result;
		}
		function setToArray(set) {
			var index = -1, result = Array(set.size);
			return set.forEach(function(value) {
				result[++index] = value;
			}), result;
		}
		var arrayProto = Array.prototype, funcProto = Function.prototype, objectProto = Object.prototype, coreJsData = root["__core-js_shared__"], maskSrcKey = function() {
			var uid = /[^.]+$/.exec(coreJsData && coreJsData.keys && coreJsData.keys.IE_PROTO || "");
			return uid ? "Symbol(src)_1." + uid : "";
		}(), funcToString = funcProto.toString, hasOwnProperty = objectProto.hasOwnProperty, objectToString = objectProto.toString, reIsNative = RegExp("^" + funcToString.call(hasOwnProperty).replace(reRegExpChar, "\\$&").replace(/hasOwnProperty|(function).*?(?=\\\()| for .+?(?=\\\])/g, "$1.*?") + "$"), splice = arrayProto.splice, Map = getNative(root, "Map"), Set = getNative(root, "Set"), nativeCreate = getNative(Object, "create");
		function Hash(entries) {
			var index = -1, length = entries ? entries.length : 0;
			for (this.clear(); ++index < length;) {
				var entry = entries[index];
				this.set(entry[0], entry[1]);
			}
		}
		Hash.prototype.clear = function hashClear() {
			this.__data__ = nativeCreate ? nativeCreate(null) : {};
		}, Hash.prototype.delete = function hashDelete(key) {
			return this.has(key) && delete this.__data__[key];
		}, Hash.prototype.get = function hashGet(key) {
			var data = this.__data__;
			if (nativeCreate) {
				var result = data[key];
				return result === HASH_UNDEFINED ? void 0 : result;
			}
			return hasOwnProperty.call(data, key) ? data[key] : void 0;
		}, Hash.prototype.has = function hashHas(key) {
			var data = this.__data__;
			return nativeCreate ? data[key] !== void 0 : hasOwnProperty.call(data, key);
		}, Hash.prototype.set = function hashSet(key, value) {
			var data = this.__data__;
			return data[key] = nativeCreate && value === void 0 ? HASH_UNDEFINED : value, this;
		};
		function ListCache(entries) {
			var index = -1, length = entries ? entries.length : 0;
			for (this.clear(); ++index < length;) {
				var entry = entries[index];
				this.set(entry[0], entry[1]);
			}
		}
		ListCache.prototype.clear = function listCacheClear() {
			this.__data__ = [];
		}, ListCache.prototype.delete = function listCacheDelete(key) {
			var data = this.__data__, index = assocIndexOf(data, key);
			return index < 0 ? !1 : (index == data.length - 1 ? data.pop() : splice.call(data, index, 1), !0);
		}, ListCache.prototype.get = function listCacheGet(key) {
			var data = this.__data__, index = assocIndexOf(data, key);
			return index < 0 ? void 0 : data[index][1];
		}, ListCache.prototype.has = function listCacheHas(key) {
			return assocIndexOf(this.__data__, key) > -1;
		}, ListCache.prototype.set = function listCacheSet(key, value) {
			var data = this.__data__, index = assocIndexOf(data, key);
			return index < 0 ? data.push([key, value]) : data[index][1] = value, this;
		};
		function MapCache(entries) {
			var index = -1, length = entries ? entries.length : 0;
			for (this.clear(); ++index < length;) {
				var entry = entries[index];
				this.set(entry[0], entry[1]);
			}
		}
		MapCache.prototype.clear = function mapCacheClear() {
			this.__data__ = {
				hash: new Hash(),
				map: new (Map || ListCache)(),
				string: new Hash()
			};
		}, MapCache.prototype.delete = function mapCacheDelete(key) {
			return getMapData(this, key).delete(key);
		}, MapCache.prototype.get = function mapCacheGet(key) {
			return getMapData(this, key).get(key);
		}, MapCache.prototype.has = function mapCacheHas(key) {
			return getMapData(this, key).has(key);
		}, MapCache.prototype.set = function mapCacheSet(key, value) {
			return getMapData(this, key).set(key, value), this;
		};
		function SetCache(values) {
			var index = -1, length = values ? values.length : 0;
			for (this.__data__ = new MapCache(); ++index < length;) this.add(values[index]);
		}
		SetCache.prototype.add = SetCache.prototype.push = function setCacheAdd(value) {
			return this.__data__.set(value, HASH_UNDEFINED), this;
		}, SetCache.prototype.has = function setCacheHas(value) {
			return this.__data__.has(value);
		};
		function assocIndexOf(array, key) {
			for (var length = array.length; length--;) if (eq(array[length][0], key)) return length;
			return -1;
		}
		function baseIsNative(value) {
			return !isObject(value) || function isMasked(func) {
				return !!maskSrcKey && maskSrcKey in func;
			}(value) ? !1 : (function isFunction(value) {
				var tag = isObject(value) ? objectToString.call(value) : "";
				return tag == funcTag || tag == genTag;
			}(value) || isHostObject(value) ? reIsNative : reIsHostCtor).test(toSource(value));
		}
		function baseUniq(array, iteratee, comparator) {
			var index = -1, includes = arrayIncludes, length = array.length, isCommon = !0, result = [], seen = result;
			if (comparator) isCommon = !1, includes = arrayIncludesWith;
			else if (length >= LARGE_ARRAY_SIZE) {
				var set = createSet(array);
				if (set) return setToArray(set);
				isCommon = !1, includes = cacheHas, seen = new SetCache();
			} else seen = result;
			outer: for (; ++index < length;) {
				var value = array[index], computed = value;
				if (value = comparator || value !== 0 ? value : 0, isCommon && computed === computed) {
					for (var seenIndex = seen.length; seenIndex--;) if (seen[seenIndex] === computed) continue outer;
					result.push(value);
				} else includes(seen, computed, comparator) || (seen !== result && seen.push(computed), result.push(value));
			}
			return result;
		}
		var createSet = Set && 1 / setToArray(new Set([, -0]))[1] == 1e400 ? function(values) {
			return new Set(values);
		} : function noop() {};
		function getMapData(map, key) {
			var data = map.__data__;
			return function isKeyable(value) {
				var type = typeof value;
				return type == "string" || type == "number" || type == "symbol" || type == "boolean" ? value !== "__proto__" : value === null;
			}(key) ? data[typeof key == "string" ? "string" : "hash"] : data.map;
		}
		function getNative(object, key) {
			var value = function getValue(object, key) {
				return object?.[key];
			}(object, key);
			return baseIsNative(value) ? value : void 0;
		}
		function toSource(func) {
			if (func != null) {
				try {
					return funcToString.call(func);
				} catch {}
				try {
					return func + "";
				} catch {}
			}
			return "";
		}
		function eq(value, other) {
			return value === other || value !== value && other !== other;
		}
		function isObject(value) {
			var type = typeof value;
			return !!value && (type == "object" || type == "function");
		}
		return lodash_uniqwith = function uniqWith(array, comparator) {
			return array && array.length ? baseUniq(array, void 0, comparator) : [];
		};
	}
	var lodash_sortby = { exports: {} };
	lodash_sortby.exports;
	var hasRequiredLodash_sortby;
	function requireLodash_sortby() {
		return hasRequiredLodash_sortby || (hasRequiredLodash_sortby = 1, function(module, exports) {
			var HASH_UNDEFINED = "__lodash_hash_undefined__", MAX_SAFE_INTEGER = 0x1fffffffffffff, argsTag = "[object Arguments]", arrayTag = "[object Array]", boolTag = "[object Boolean]", dateTag = "[object Date]", errorTag = "[object Error]", funcTag = "[object Function]", mapTag = "[object Map]", numberTag = "[object Number]", objectTag = "[object Object]", promiseTag = "[object Promise]", regexpTag = "[object RegExp]", setTag = "[object Set]", stringTag = "[object String]", symbolTag = "[object Symbol]", weakMapTag = "[object WeakMap]", arrayBufferTag = "[object ArrayBuffer]", dataViewTag = "[object DataView]", reIsDeepProp = /\.|\[(?:[^[\]]*|(["'])(?:(?!\1)[^\\]|\\.)*?\1)\]/, reIsPlainProp = /^\w*$/, reLeadingDot = /^\./, rePropName = /[^.[\]]+|\[(?:(-?\d+(?:\.\d+)?)|(["'])((?:(?!\2)[^\\]|\\.)*?)\2)\]|(?=(?:\.|\[\])(?:\.|\[\]|$))/g, reRegExpChar = /[\\^$.*+?()[\]{}|]/g, reEscapeChar = /\\(\\)?/g, reIsHostCtor = /^\[object .+?Constructor\]$/, reIsUint = /^(?:0|[1-9]\d*)$/, typedArrayTags = {};
			typedArrayTags["[object Float32Array]"] = typedArrayTags["[object Float64Array]"] = typedArrayTags["[object Int8Array]"] = typedArrayTags["[object Int16Array]"] = typedArrayTags["[object Int32Array]"] = typedArrayTags["[object Uint8Array]"] = typedArrayTags["[object Uint8ClampedArray]"] = typedArrayTags["[object Uint16Array]"] = typedArrayTags["[object Uint32Array]"] = !0, typedArrayTags[argsTag] = typedArrayTags[arrayTag] = typedArrayTags[arrayBufferTag] = typedArrayTags[boolTag] = typedArrayTags[dataViewTag] = typedArrayTags[dateTag] = typedArrayTags[errorTag] = typedArrayTags[funcTag] = typedArrayTags[mapTag] = typedArrayTags[numberTag] = typedArrayTags[objectTag] = typedArrayTags[regexpTag] = typedArrayTags[setTag] = typedArrayTags[stringTag] = typedArrayTags[weakMapTag] = !1;
			var freeGlobal = typeof commonjsGlobal == "object" && commonjsGlobal && commonjsGlobal.Object === Object && commonjsGlobal, freeSelf = typeof self == "object" && self && self.Object === Object && self, root = freeGlobal || freeSelf || Function("return this")(), freeExports = exports && !exports.nodeType && exports, freeModule = freeExports && module && !module.nodeType && module, freeProcess = freeModule && freeModule.exports === freeExports && freeGlobal.process, nodeUtil = function() {
				try {
					return freeProcess && freeProcess.binding("util");
				} catch {}
			}(), nodeIsTypedArray = nodeUtil && nodeUtil.isTypedArray;
			function apply(func, thisArg, args) {
				switch (args.length) {
					case 0: return func.call(thisArg);
					case 1: return func.call(thisArg, args[0]);
					case 2: return func.call(thisArg, args[0], args[1]);
					case 3: return func.call(thisArg, args[0], args[1], args[2]);
				}
				return func.apply(thisArg, args);
			}
			function arrayMap(array, iteratee) {
				for (var index = -1, length = array ? array.length : 0, result = Array(length); ++index < length;) result[index] = iteratee(array[index], index, array);
				return result;
			}
			function arrayPush(array, values) {
				for (var index = -1, length = values.length, offset = array.length; ++index < length;) array[offset + index] = values[index];
				return array;
			}
			function arraySome(array, predicate) {
				for (var index = -1, length = array ? array.length : 0; ++index < length;) if (predicate(array[index], index, array)) return !0;
				return !1;
			}
			function baseSortBy(array, comparer) {
				var length = array.length;
				for (array.sort(comparer); length--;) array[length] = array[length].value;
				return array;
			}
			function baseUnary(func) {
				return function(value) {
					return func(value);
				};
			}
			function isHostObject(value) {
				var result = !1;
				if (value != null && typeof value.toString != "function") try {
					result = !!(value + "");
				} catch {}
				return result;
			}
			function mapToArray(map) {
				var index = -1, result = Array(map.size);
				return map.forEach(function(value, key) {
					result[++index] = [key, value];
				}), result;
			}
			function setToArray(set) {
				var index = -1, result = Array(set.size);
				return set.forEach(function(value) {
					result[++index] = value;
				}), result;
			}
			var arrayProto = Array.prototype, funcProto = Function.prototype, objectProto = Object.prototype, coreJsData = root["__core-js_shared__"], maskSrcKey = function() {
				var uid = /[^.]+$/.exec(coreJsData && coreJsData.keys && coreJsData.keys.IE_PROTO || "");
				return uid ? "Symbol(src)_1." + uid : "";
			}(), funcToString = funcProto.toString, hasOwnProperty = objectProto.hasOwnProperty, objectToString = objectProto.toString, reIsNative = RegExp("^" + funcToString.call(hasOwnProperty).replace(reRegExpChar, "\\$&").replace(/hasOwnProperty|(function).*?(?=\\\()| for .+?(?=\\\])/g, "$1.*?") + "$"), Symbol = root.Symbol, Uint8Array = root.Uint8Array, propertyIsEnumerable = objectProto.propertyIsEnumerable, splice = arrayProto.splice, spreadableSymbol = Symbol ? Symbol.isConcatSpreadable : void 0, nativeKeys = function overArg(func, transform) {
				return function(arg) {
					return func(transform(arg));
				};
			}(Object.keys, Object), nativeMax = Math.max, DataView = getNative(root, "DataView"), Map = getNative(root, "Map"), Promise = getNative(root, "Promise"), Set = getNative(root, "Set"), WeakMap = getNative(root, "WeakMap"), nativeCreate = getNative(Object, "create"), dataViewCtorString = toSource(DataView), mapCtorString = toSource(Map), promiseCtorString = toSource(Promise), setCtorString = toSource(Set), weakMapCtorString = toSource(WeakMap), symbolProto = Symbol ? Symbol.prototype : void 0, symbolValueOf = symbolProto ? symbolProto.valueOf : void 0, symbolToString = symbolProto ? symbolProto.toString : void 0;
			function Hash(entries) {
				var index = -1, length = entries ? entries.length : 0;
				for (this.clear(); ++index < length;) {
					var entry = entries[index];
					this.set(entry[0], entry[1]);
				}
			}
			Hash.prototype.clear = function hashClear() {
				this.__data__ = nativeCreate ? nativeCreate(null) : {};
			}, Hash.prototype.delete = function hashDelete(key) {
				return this.has(key) && delete this.__data__[key];
			}, Hash.prototype.get = function hashGet(key) {
				var data = this.__data__;
				if (nativeCreate) {
					var result = data[key];
					return result === HASH_UNDEFINED ? void 0 : result;
				}
				return hasOwnProperty.call(data, key) ? data[key] : void 0;
			}, Hash.prototype.has = function hashHas(key) {
				var data = this.__data__;
				return nativeCreate ? data[key] !== void 0 : hasOwnProperty.call(data, key);
			}, Hash.prototype.set = function hashSet(key, value) {
				var data = this.__data__;
				return data[key] = nativeCreate && value === void 0 ? HASH_UNDEFINED : value, this;
			};
			function ListCache(entries) {
				var index = -1, length = entries ? entries.length : 0;
				for (this.clear(); ++index < length;) {
					var entry = entries[index];
					this.set(entry[0], entry[1]);
				}
			}
			ListCache.prototype.clear = function listCacheClear() {
				this.__data__ = [];
			}, ListCache.prototype.delete = function listCacheDelete(key) {
				var data = this.__data__, index = assocIndexOf(data, key);
				return index < 0 ? !1 : (index == data.length - 1 ? data.pop() : splice.call(data, index, 1), !0);
			}, ListCache.prototype.get = function listCacheGet(key) {
				var data = this.__data__, index = assocIndexOf(data, key);
				return index < 0 ? void 0 : data[index][1];
			}, ListCache.prototype.has = function listCacheHas(key) {
				return assocIndexOf(this.__data__, key) > -1;
			}, ListCache.prototype.set = function listCacheSet(key, value) {
				var data = this.__data__, index = assocIndexOf(data, key);
				return index < 0 ? data.push([key, value]) : data[index][1] = value, this;
			};
			function MapCache(entries) {
				var index = -1, length = entries ? entries.length : 0;
				for (this.clear(); ++index < length;) {
					var entry = entries[index];
					this.set(entry[0], entry[1]);
				}
			}
			MapCache.prototype.clear = function mapCacheClear() {
				this.__data__ = {
					hash: new Hash(),
					map: new (Map || ListCache)(),
					string: new Hash()
				};
			}, MapCache.prototype.delete = function mapCacheDelete(key) {
				return getMapData(this, key).delete(key);
			}, MapCache.prototype.get = function mapCacheGet(key) {
				return getMapData(this, key).get(key);
			}, MapCache.prototype.has = function mapCacheHas(key) {
				return getMapData(this, key).has(key);
			}, MapCache.prototype.set = function mapCacheSet(key, value) {
				return getMapData(this, key).set(key, value), this;
			};
			function SetCache(values) {
				var index = -1, length = values ? values.length : 0;
				for (this.__data__ = new MapCache(); ++index < length;) this.add(values[index]);
			}
			SetCache.prototype.add = SetCache.prototype.push = function setCacheAdd(value) {
				return this.__data__.set(value, HASH_UNDEFINED), this;
			}, SetCache.prototype.has = function setCacheHas(value) {
				return this.__data__.has(value);
			};
			function Stack(entries) {
				this.__data__ = new ListCache(entries);
			}
			Stack.prototype.clear = function stackClear() {
				this.__data__ = new ListCache();
			}, Stack.prototype.delete = function stackDelete(key) {
				return this.__data__.delete(key);
			}, Stack.prototype.get = function stackGet(key) {
				return this.__data__.get(key);
			}, Stack.prototype.has = function stackHas(key) {
				return this.__data__.has(key);
			}, Stack.prototype.set = function stackSet(key, value) {
				var cache = this.__data__;
				if (cache instanceof ListCache) {
					var pairs = cache.__data__;
					if (!Map || pairs.length < 199) return pairs.push([key, value]), this;
					cache = this.__data__ = new MapCache(pairs);
				}
				return cache.set(key, value), this;
			};
			function arrayLikeKeys(value, inherited) {
				var result = isArray(value) || isArguments(value) ? function baseTimes(n, iteratee) {
					for (var index = -1, result = Array(n); ++index < n;) result[index] = iteratee(index);
					return result;
				}(value.length, String) : [], length = result.length, skipIndexes = !!length;
				for (var key in value) hasOwnProperty.call(value, key) && (!skipIndexes || key != "length" && !isIndex(key, length)) && result.push(key);
				return result;
			}
			function assocIndexOf(array, key) {
				for (var length = array.length; length--;) if (eq(array[length][0], key)) return length;
				return -1;
			}
			var baseEach = function createBaseEach(eachFunc, fromRight) {
				return function(collection, iteratee) {
					if (collection == null) return collection;
					if (!isArrayLike(collection)) return eachFunc(collection, iteratee);
					for (var length = collection.length, index = -1, iterable = Object(collection); ++index < length && iteratee(iterable[index], index, iterable) !== !1;);
					return collection;
				};
			}(function baseForOwn(object, iteratee) {
				return object && baseFor(object, iteratee, keys);
			});
			function baseFlatten(array, depth, predicate, isStrict, result) {
				var index = -1, length = array.length;
				for (predicate ||= isFlattenable, result ||= []; ++index < length;) {
					var value = array[index];
					predicate(value) ? arrayPush(result, value) : result[result.length] = value;
				}
				return result;
			}
			var baseFor = (0, function(object, iteratee, keysFunc) {
				for (var index = -1, iterable = Object(object), props = keysFunc(object), length = props.length; length--;) {
					var key = props[++index];
					if (iteratee(iterable[key], key, iterable) === !1) break;
				}
				return object;
			});
			function baseGet(object, path) {
				path = isKey(path, object) ? [path] : castPath(path);
				for (var index = 0, length = path.length; object != null && index < length;) object = object[toKey(path[index++])];
				return index && index == length ? object : void 0;
			}
			function baseHasIn(object, key) {
				return object != null && key in Object(object);
			}
			function baseIsEqual(value, other, customizer, bitmask, stack) {
				return value === other ? !0 : value == null || other == null || !isObject(value) && !isObjectLike(other) ? value !== value && other !== other : baseIsEqualDeep(value, other, baseIsEqual, customizer, bitmask, stack);
			}
			function baseIsEqualDeep(object, other, equalFunc, customizer, bitmask, stack) {
				var objIsArr = isArray(object), othIsArr = isArray(other), objTag = arrayTag, othTag = arrayTag;
				objIsArr || (objTag = getTag(object), objTag = objTag == argsTag ? objectTag : objTag), othIsArr || (othTag = getTag(other), othTag = othTag == argsTag ? objectTag : othTag);
				var objIsObj = objTag == objectTag && !isHostObject(object), othIsObj = othTag == objectTag && !isHostObject(other), isSameTag = objTag == othTag;
				if (isSameTag && !objIsObj) return stack ||= new Stack(), objIsArr || isTypedArray(object) ? equalArrays(object, other, equalFunc, customizer, bitmask, stack) : equalByTag(object, other, objTag, equalFunc, customizer, bitmask, stack);
				if (!(bitmask & 2)) {
					var objIsWrapped = objIsObj && hasOwnProperty.call(object, "__wrapped__"), othIsWrapped = othIsObj && hasOwnProperty.call(other, "__wrapped__");
					if (objIsWrapped || othIsWrapped) {
						var objUnwrapped = objIsWrapped ? object.value() : object, othUnwrapped = othIsWrapped ? other.value() : other;
						return stack ||= new Stack(), equalFunc(objUnwrapped, othUnwrapped, customizer, bitmask, stack);
					}
				}
				return isSameTag ? (stack ||= new Stack(), equalObjects(object, other, equalFunc, customizer, bitmask, stack)) : !1;
			}
			function baseIsMatch(object, source, matchData, customizer) {
				var index = matchData.length, length = index;
				if (object == null) return !length;
				for (object = Object(object); index--;) {
					var data = matchData[index];
					if (data[2] ? data[1] !== object[data[0]] : !(data[0] in object)) return !1;
				}
				for (; ++index < length;) {
					data = matchData[index];
					var key = data[0], objValue = object[key], srcValue = data[1];
					if (data[2]) {
						if (objValue === void 0 && !(key in object)) return !1;
					} else {
						var stack = new Stack(), result;
						if (!(result === void 0 ? baseIsEqual(srcValue, objValue, customizer, 3, stack) : result)) return !1;
					}
				}
				return !0;
			}
			function baseIteratee(value) {
				return typeof value == "function" ? value : value == null ? identity : typeof value == "object" ? isArray(value) ? function baseMatchesProperty(path, srcValue) {
					return isKey(path) && isStrictComparable(srcValue) ? matchesStrictComparable(toKey(path), srcValue) : function(object) {
						var objValue = function get(object, path, defaultValue) {
							var result = object == null ? void 0 : baseGet(object, path);
							return result === void 0 ? defaultValue : result;
						}(object, path);
						return objValue === void 0 && objValue === srcValue ? function hasIn(object, path) {
							return object != null && hasPath(object, path, baseHasIn);
						}(object, path) : baseIsEqual(srcValue, objValue, void 0, 3);
					};
				}(value[0], value[1]) : function baseMatches(source) {
					var matchData = getMatchData(source);
					return matchData.length == 1 && matchData[0][2] ? matchesStrictComparable(matchData[0][0], matchData[0][1]) : function(object) {
						return object === source || baseIsMatch(object, source, matchData);
					};
				}(value) : isKey(value) ? function baseProperty(key) {
					return function(object) {
						return object?.[key];
					};
				}(toKey(value)) : function basePropertyDeep(path) {
					return function(object) {
						return baseGet(object, path);
					};
				}(value);
			}
			function baseKeys(object) {
				if (!function isPrototype(value) {
					var Ctor = value && value.constructor;
					return value === (typeof Ctor == "function" && Ctor.prototype || objectProto);
				}(object)) return nativeKeys(object);
				var result = [];
				for (var key in Object(object)) hasOwnProperty.call(object, key) && key != "constructor" && result.push(key);
				return result;
			}
			function baseOrderBy(collection, iteratees, orders) {
				var index = -1;
				return iteratees = arrayMap(iteratees.length ? iteratees : [identity], baseUnary(baseIteratee)), baseSortBy(function baseMap(collection, iteratee) {
					var index = -1, result = isArrayLike(collection) ? Array(collection.length) : [];
					return baseEach(collection, function(value, key, collection) {
						result[++index] = iteratee(value, key, collection);
					}), result;
				}(collection, function(value, key, collection) {
					return {
						criteria: arrayMap(iteratees, function(iteratee) {
							return iteratee(value);
						}),
						index: ++index,
						value
					};
				}), function(object, other) {
					return compareMultiple(object, other, orders);
				});
			}
			function baseToString(value) {
				if (typeof value == "string") return value;
				if (isSymbol(value)) return symbolToString ? symbolToString.call(value) : "";
				var result = value + "";
				return result == "0" && 1 / value == -1e400 ? "-0" : result;
			}
			function castPath(value) {
				return isArray(value) ? value : stringToPath(value);
			}
			function compareAscending(value, other) {
				if (value !== other) {
					var valIsDefined = value !== void 0, valIsNull = value === null, valIsReflexive = value === value, valIsSymbol = isSymbol(value), othIsDefined = other !== void 0, othIsNull = other === null, othIsReflexive = other === other, othIsSymbol = isSymbol(other);
					if (!othIsNull && !othIsSymbol && !valIsSymbol && value > other || valIsSymbol && othIsDefined && othIsReflexive && !othIsNull && !othIsSymbol || valIsNull && othIsDefined && othIsReflexive || !valIsDefined && othIsReflexive || !valIsReflexive) return 1;
					if (!valIsNull && !valIsSymbol && !othIsSymbol && value < other || othIsSymbol && valIsDefined && valIsReflexive && !valIsNull && !valIsSymbol || othIsNull && valIsDefined && valIsReflexive || !othIsDefined && valIsReflexive || !othIsReflexive) return -1;
				}
				return 0;
			}
			function compareMultiple(object, other, orders) {
				for (var index = -1, objCriteria = object.criteria, othCriteria = other.criteria, length = objCriteria.length, ordersLength = orders.length; ++index < length;) {
					var result = compareAscending(objCriteria[index], othCriteria[index]);
					if (result) return index >= ordersLength ? result : result * (orders[index] == "desc" ? -1 : 1);
				}
				return object.index - other.index;
			}
			function equalArrays(array, other, equalFunc, customizer, bitmask, stack) {
				var isPartial = bitmask & 2, arrLength = array.length, othLength = other.length;
				if (arrLength != othLength && !(isPartial && othLength > arrLength)) return !1;
				var stacked = stack.get(array);
				if (stacked && stack.get(other)) return stacked == other;
				var index = -1, result = !0, seen = bitmask & 1 ? new SetCache() : void 0;
				for (stack.set(array, other), stack.set(other, array); ++index < arrLength;) {
					var arrValue = array[index], othValue = other[index];
					if (customizer) var compared = isPartial ? customizer(othValue, arrValue, index, other, array, stack) : customizer(arrValue, othValue, index, array, other, stack);
					if (compared !== void 0) {
						if (compared) continue;
						result = !1;
						break;
					}
					if (seen) {
						if (!arraySome(other, function(othValue, othIndex) {
							if (!seen.has(othIndex) && (arrValue === othValue || equalFunc(arrValue, othValue, customizer, bitmask, stack))) return seen.add(othIndex);
						})) {
							result = !1;
							break;
						}
					} else if (!(arrValue === othValue || equalFunc(arrValue, othValue, customizer, bitmask, stack))) {
						result = !1;
						break;
					}
				}
				return stack.delete(array), stack.delete(other), result;
			}
			function equalByTag(object, other, tag, equalFunc, customizer, bitmask, stack) {
				switch (tag) {
					case dataViewTag:
						if (object.byteLength != other.byteLength || object.byteOffset != other.byteOffset) return !1;
						object = object.buffer, other = other.buffer;
					case arrayBufferTag: return !(object.byteLength != other.byteLength || !equalFunc(new Uint8Array(object), new Uint8Array(other)));
					case boolTag:
					case dateTag:
					case numberTag: return eq(+object, +other);
					case errorTag: return object.name == other.name && object.message == other.message;
					case regexpTag:
					case stringTag: return object == other + "";
					case mapTag: var convert = mapToArray;
					case setTag:
						var isPartial = bitmask & 2;
						if (convert ||= setToArray, object.size != other.size && !isPartial) return !1;
						var stacked = stack.get(object);
						if (stacked) return stacked == other;
						bitmask |= 1, stack.set(object, other);
						var result = equalArrays(convert(object), convert(other), equalFunc, customizer, bitmask, stack);
						return stack.delete(object), result;
					case symbolTag: if (symbolValueOf) return symbolValueOf.call(object) == symbolValueOf.call(other);
				}
				return !1;
			}
			function equalObjects(object, other, equalFunc, customizer, bitmask, stack) {
				var isPartial = bitmask & 2, objProps = keys(object), objLength = objProps.length;
				if (objLength != keys(other).length && !isPartial) return !1;
				for (var index = objLength; index--;) {
					var key = objProps[index];
					if (!(isPartial ? key in other : hasOwnProperty.call(other, key))) return !1;
				}
				var stacked = stack.get(object);
				if (stacked && stack.get(other)) return stacked == other;
				var result = !0;
				stack.set(object, other), stack.set(other, object);
				for (var skipCtor = isPartial; ++index < objLength;) {
					key = objProps[index];
					var objValue = object[key], othValue = other[key];
					if (customizer) var compared = isPartial ? customizer(othValue, objValue, key, other, object, stack) : customizer(objValue, othValue, key, object, other, stack);
					if (!(compared === void 0 ? objValue === othValue || equalFunc(objValue, othValue, customizer, bitmask, stack) : compared)) {
						result = !1;
						break;
					}
					skipCtor ||= key == "constructor";
				}
				if (result && !skipCtor) {
					var objCtor = object.constructor, othCtor = other.constructor;
					objCtor != othCtor && "constructor" in object && "constructor" in other && !(typeof objCtor == "function" && objCtor instanceof objCtor && typeof othCtor == "function" && othCtor instanceof othCtor) && (result = !1);
				}
				return stack.delete(object), stack.delete(other), result;
			}
			function getMapData(map, key) {
				var data = map.__data__;
				return function isKeyable(value) {
					var type = typeof value;
					return type == "string" || type == "number" || type == "symbol" || type == "boolean" ? value !== "__proto__" : value === null;
				}(key) ? data[typeof key == "string" ? "string" : "hash"] : data.map;
			}
			function getMatchData(object) {
				for (var result = keys(object), length = result.length; length--;) {
					var key = result[length], value = object[key];
					result[length] = [
						key,
						value,
						isStrictComparable(value)
					];
				}
				return result;
			}
			function getNative(object, key) {
				var value = function getValue(object, key) {
					return object?.[key];
				}(object, key);
				return isObject(value) && !function isMasked(func) {
					return !!maskSrcKey && maskSrcKey in func;
				}(value) && (isFunction(value) || isHostObject(value) ? reIsNative : reIsHostCtor).test(toSource(value)) ? value : void 0;
			}
			var getTag = function baseGetTag(value) {
				return objectToString.call(value);
			};
			(DataView && getTag(new DataView(new ArrayBuffer(1))) != dataViewTag || Map && getTag(new Map()) != mapTag || Promise && getTag(Promise.resolve()) != promiseTag || Set && getTag(new Set()) != setTag || WeakMap && getTag(new WeakMap()) != weakMapTag) && (getTag = function(value) {
				var result = objectToString.call(value), Ctor = result == objectTag ? value.constructor : void 0, ctorString = Ctor ? toSource(Ctor) : void 0;
				if (ctorString) switch (ctorString) {
					case dataViewCtorString: return dataViewTag;
					case mapCtorString: return mapTag;
					case promiseCtorString: return promiseTag;
					case setCtorString: return setTag;
					case weakMapCtorString: return weakMapTag;
				}
				return result;
			});
			function hasPath(object, path, hasFunc) {
				path = isKey(path, object) ? [path] : castPath(path);
				for (var result, index = -1, length = path.length; ++index < length;) {
					var key = toKey(path[index]);
					if (!(result = object != null && hasFunc(object, key))) break;
					object = object[key];
				}
				if (result) return result;
				var length = object ? object.length : 0;
				return !!length && isLength(length) && isIndex(key, length) && (isArray(object) || isArguments(object));
			}
			function isFlattenable(value) {
				return isArray(value) || isArguments(value) || !!(spreadableSymbol && value && value[spreadableSymbol]);
			}
			function isIndex(value, length) {
				return !!(length ??= MAX_SAFE_INTEGER) && (typeof value == "number" || reIsUint.test(value)) && value > -1 && value % 1 == 0 && value < length;
			}
			function isIterateeCall(value, index, object) {
				if (!isObject(object)) return !1;
				var type = typeof index;
				return (type == "number" ? isArrayLike(object) && isIndex(index, object.length) : type == "string" && index in object) ? eq(object[index], value) : !1;
			}
			function isKey(value, object) {
				if (isArray(value)) return !1;
				var type = typeof value;
				return type == "number" || type == "symbol" || type == "boolean" || value == null || isSymbol(value) ? !0 : reIsPlainProp.test(value) || !reIsDeepProp.test(value) || object != null && value in Object(object);
			}
			function isStrictComparable(value) {
				return value === value && !isObject(value);
			}
			function matchesStrictComparable(key, srcValue) {
				return function(object) {
					return object != null && object[key] === srcValue && (srcValue !== void 0 || key in Object(object));
				};
			}
			var stringToPath = memoize(function(string) {
				var ___0;
				string = (___0 = string) == null ? "" : baseToString(___0);
				var result = [];
				return reLeadingDot.test(string) && result.push(""), string.replace(rePropName, function(match, number, quote, string) {
					result.push(quote ? string.replace(reEscapeChar, "$1") : number || match);
				}), result;
			});
			function toKey(value) {
				if (typeof value == "string" || isSymbol(value)) return value;
				var result = value + "";
				return result == "0" && 1 / value == -1e400 ? "-0" : result;
			}
			function toSource(func) {
				if (func != null) {
					try {
						return funcToString.call(func);
					} catch {}
					try {
						return func + "";
					} catch {}
				}
				return "";
			}
			var sortBy = function baseRest(func, start) {
				return start = nativeMax(start === void 0 ? func.length - 1 : start, 0), function() {
					for (var args = arguments, index = -1, length = nativeMax(args.length - start, 0), array = Array(length); ++index < length;) array[index] = args[start + index];
					index = -1;
					for (var otherArgs = Array(start + 1); ++index < start;) otherArgs[index] = args[index];
					return otherArgs[start] = array, apply(func, this, otherArgs);
				};
			}(function(collection, iteratees) {
				if (collection == null) return [];
				var length = iteratees.length;
				return length > 1 && isIterateeCall(collection, iteratees[0], iteratees[1]) ? iteratees = [] : length > 2 && isIterateeCall(iteratees[0], iteratees[1], iteratees[2]) && (iteratees = [iteratees[0]]), baseOrderBy(collection, baseFlatten(iteratees), []);
			});
			function memoize(func, resolver) {
				if (typeof func != "function" || resolver && typeof resolver != "function") throw TypeError("Expected a function");
				var memoized = function() {
					var args = arguments, key = resolver ? resolver.apply(this, args) : args[0], cache = memoized.cache;
					if (cache.has(key)) return cache.get(key);
					var result = func.apply(this, args);
					return memoized.cache = cache.set(key, result), result;
				};
				return memoized.cache = new (memoize.Cache || MapCache)(), memoized;
			}
			memoize.Cache = MapCache;
			function eq(value, other) {
				return value === other || value !== value && other !== other;
			}
			function isArguments(value) {
				return isObjectLike(value) && isArrayLike(value) && hasOwnProperty.call(value, "callee") && (!propertyIsEnumerable.call(value, "callee") || objectToString.call(value) == argsTag);
			}
			var isArray = Array.isArray;
			function isArrayLike(value) {
				return value != null && isLength(value.length) && !isFunction(value);
			}
			function isFunction(value) {
				var tag = isObject(value) ? objectToString.call(value) : "";
				return tag == funcTag || tag == "[object GeneratorFunction]";
			}
			function isLength(value) {
				return typeof value == "number" && value > -1 && value % 1 == 0 && value <= MAX_SAFE_INTEGER;
			}
			function isObject(value) {
				var type = typeof value;
				return !!value && (type == "object" || type == "function");
			}
			function isObjectLike(value) {
				return !!value && typeof value == "object";
			}
			function isSymbol(value) {
				return typeof value == "symbol" || isObjectLike(value) && objectToString.call(value) == symbolTag;
			}
			var isTypedArray = nodeIsTypedArray ? baseUnary(nodeIsTypedArray) : function baseIsTypedArray(value) {
				return isObjectLike(value) && isLength(value.length) && !!typedArrayTags[objectToString.call(value)];
			};
			function keys(object) {
				return isArrayLike(object) ? arrayLikeKeys(object) : baseKeys(object);
			}
			function identity(value) {
				return value;
			}
			module.exports = sortBy;
		}(lodash_sortby, lodash_sortby.exports)), lodash_sortby.exports;
	}
	var escapeStringRegexp, hasRequiredEscapeStringRegexp;
	function requireEscapeStringRegexp() {
		return hasRequiredEscapeStringRegexp ? escapeStringRegexp : (hasRequiredEscapeStringRegexp = 1, escapeStringRegexp = (string) => {
			if (typeof string != "string") throw TypeError("Expected a string");
			return string.replace(/[|\\{}()[\]^$+*?.]/g, "\\$&").replace(/-/g, "\\x2d");
		});
	}
	var regexpParse = {}, hasRequiredRegexpParse;
	function requireRegexpParse() {
		if (hasRequiredRegexpParse) return regexpParse;
		hasRequiredRegexpParse = 1, Object.defineProperty(regexpParse, "__esModule", { value: !0 }), regexpParse.isRegExpString = regexpParse.parseRegExpString = void 0;
		var REGEXP_LITERAL_PATTERN = /^\/(.+)\/([guimysd]*)$/, parseRegExpString = function(str) {
			var result = str.match(REGEXP_LITERAL_PATTERN);
			return result ? {
				source: result[1],
				flagString: result[2]
			} : null;
		};
		regexpParse.parseRegExpString = parseRegExpString;
		var isRegExpString = function(str) {
			return REGEXP_LITERAL_PATTERN.test(str);
		};
		return regexpParse.isRegExpString = isRegExpString, regexpParse;
	}
	var hasRequiredRegexpStringMatcher, regexpStringMatcherExports = (hasRequiredRegexpStringMatcher || (hasRequiredRegexpStringMatcher = 1, function(exports) {
		var __importDefault = regexpStringMatcher && regexpStringMatcher.__importDefault || function(mod) {
			return mod && mod.__esModule ? mod : { default: mod };
		};
		Object.defineProperty(exports, "__esModule", { value: !0 }), exports.matchPatterns = exports.createRegExp = void 0;
		var lodash_uniq_1 = __importDefault(requireLodash_uniq()), lodash_uniqwith_1 = __importDefault(requireLodash_uniqwith()), lodash_sortby_1 = __importDefault(requireLodash_sortby()), escape_string_regexp_1 = __importDefault(requireEscapeStringRegexp()), regexp_parse_1 = requireRegexpParse(), DEFAULT_FLAGS = "ug", defaultFlags = function(flagsString) {
			return flagsString.length === 0 ? DEFAULT_FLAGS : (0, lodash_uniq_1.default)((flagsString + DEFAULT_FLAGS).split("")).join("");
		}, createRegExp = function(patternString, defaultFlag) {
			if (defaultFlag === void 0 && (defaultFlag = DEFAULT_FLAGS), patternString.length === 0) throw Error("Empty string can not handled");
			if ((0, regexp_parse_1.isRegExpString)(patternString)) {
				var regExpStructure = (0, regexp_parse_1.parseRegExpString)(patternString);
				if (regExpStructure) return new RegExp(regExpStructure.source, defaultFlags(regExpStructure.flagString));
				throw Error(`"${patternString}" can not parse as RegExp.`);
			}
			return new RegExp((0, escape_string_regexp_1.default)(patternString), defaultFlag);
		};
		exports.createRegExp = createRegExp;
		var isEqualMatchPatternResult = function(a, b) {
			return a.startIndex === b.startIndex && a.endIndex === b.endIndex && a.match === b.match;
		}, matchPatterns = function(text, regExpLikeStrings) {
			var matchPatternResults = [];
			regExpLikeStrings.map(function(patternString) {
				return (0, exports.createRegExp)(patternString);
			}).forEach(function(regExp) {
				var results = text.matchAll(regExp);
				Array.from(results).forEach(function(result) {
					if (result.index !== void 0) {
						var match = result[0], index = result.index;
						matchPatternResults.push({
							match,
							captures: result.slice(1),
							startIndex: index,
							endIndex: index + match.length
						});
					}
				});
			});
			var uniqResults = (0, lodash_uniqwith_1.default)(matchPatternResults, isEqualMatchPatternResult);
			return (0, lodash_sortby_1.default)(uniqResults, ["startIndex", "endIndex"]);
		};
		exports.matchPatterns = matchPatterns;
	}(regexpStringMatcher)), regexpStringMatcher);
	let BUILTIN_IGNORED = {
		AWSAccountID: ["AKIAIOSFODNN7EXAMPLE"],
		AWSSecretAccessKey: ["wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY"]
	}, messages$r = {
		AWSAccountID: {
			en: (props) => `found AWS Account ID: ${props.ID}`,
			ja: (props) => `AWS Account ID: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		AWSSecretAccessKey: {
			en: (props) => `found AWS Secret Access Key: ${props.KEY}`,
			ja: (props) => `AWS Secret Access Key: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		AWSAccessKeyID: {
			en: (props) => `found AWS Access Key ID: ${props.ID}`,
			ja: (props) => `AWS Access Key Id: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	}, reportAWSAccessKey = ({ t, source, context, options }) => {
		let results = source.content.matchAll(/\b(A3T[A-Z0-9]|AKIA|AGPA|AIDA|AROA|AIPA|ANPA|ANVA|ASIA)[A-Z0-9]{16}\b/g);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", range = [index, index + match.length];
			BUILTIN_IGNORED.AWSAccountID.includes(match) || regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("AWSAccessKeyID", { ID: match }),
				range
			});
		}
	}, reportAWSSecretAccessKey = ({ t, source, context, options }) => {
		let QUOTE = "[\"']?", AWSSecretPatten = new RegExp(String.raw`${QUOTE}${"(?:AWS|aws|Aws)?_?"}(?:SECRET|secret|Secret)_?(?:ACCESS|access|Access)_?(?:KEY|key|Key)${QUOTE}${"\\s*(?::|=>|=)\\s*"}${QUOTE}([A-Za-z0-9/\+=]{40})${QUOTE}\b`, "g"), results = source.content.matchAll(AWSSecretPatten);
		for (let result of results) {
			let index = result.index || 0, match = result[1] || "", range = [index, index + match.length];
			BUILTIN_IGNORED.AWSSecretAccessKey.includes(match) || regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("AWSSecretAccessKey", { KEY: match }),
				range
			});
		}
	}, reportAWSAccountID = ({ t, source, context, options }) => {
		let QUOTE = "(\"|')?", AWSSecretPatten = new RegExp(String.raw`${QUOTE}${"(AWS|aws|Aws)?_?"}(ACCOUNT|account|Account)_?(ID|id|Id)?${QUOTE}${"\\s*(:|=>|=)\\s*"}${QUOTE}[0-9]{4}\-?[0-9]{4}\-?[0-9]{4}${QUOTE}\b`, "g"), results = source.content.matchAll(AWSSecretPatten);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("AWSAccountID", { ID: match }),
				range
			});
		}
	}, creator$s = {
		messages: messages$r,
		meta: {
			id: "@secretlint/secretlint-rule-aws",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-aws/README.md" }
		},
		create(context, options) {
			let normalizedOptions = {
				allows: options.allows || [],
				enableIDScanRule: options.enableIDScanRule ?? !1
			}, t = context.createTranslator(messages$r);
			return { file(source) {
				normalizedOptions.enableIDScanRule && (reportAWSAccessKey({
					t,
					source,
					context,
					options: normalizedOptions
				}), reportAWSAccountID({
					t,
					source,
					context,
					options: normalizedOptions
				})), reportAWSSecretAccessKey({
					t,
					source,
					context,
					options: normalizedOptions
				});
			} };
		}
	};
	function readTlv(buf, offset) {
		if (offset + 2 > buf.length) throw Error("PKCS12: truncated TLV header");
		let tag = buf[offset], lenByte = buf[offset + 1], length, contentStart;
		if (lenByte < 128) length = lenByte, contentStart = offset + 2;
		else {
			let lenBytes = lenByte & 127;
			if (lenBytes === 0 || lenBytes > 4) throw Error("PKCS12: unsupported ASN.1 length encoding");
			if (offset + 2 + lenBytes > buf.length) throw Error("PKCS12: truncated ASN.1 length");
			length = 0;
			for (let i = 0; i < lenBytes; i++) length = length * 256 + buf[offset + 2 + i];
			contentStart = offset + 2 + lenBytes;
		}
		let end = contentStart + length;
		if (end > buf.length) throw Error("PKCS12: TLV extends past buffer");
		return {
			tag,
			content: buf.subarray(contentStart, end),
			end
		};
	}
	function expectTag(tlv, tag, label) {
		if (tlv.tag !== tag) throw Error(`PKCS12: expected ${label} tag 0x${tag.toString(16)} but got 0x${tlv.tag.toString(16)}`);
	}
	function readInteger(tlv) {
		expectTag(tlv, 2, "INTEGER");
		let value = 0;
		for (let byte of tlv.content) value = value * 256 + byte;
		return value;
	}
	function bytesEqual(a, b) {
		if (a.length !== b.length) return !1;
		let diff = 0;
		for (let i = 0; i < a.length; i++) diff |= a[i] ^ b[i];
		return diff === 0;
	}
	let OID_DATA = new Uint8Array([
		42,
		134,
		72,
		134,
		247,
		13,
		1,
		7,
		1
	]), OID_SHA1 = new Uint8Array([
		43,
		14,
		3,
		2,
		26
	]), OID_SHA256 = new Uint8Array([
		96,
		134,
		72,
		1,
		101,
		3,
		4,
		2,
		1
	]), OID_SHA384 = new Uint8Array([
		96,
		134,
		72,
		1,
		101,
		3,
		4,
		2,
		2
	]), OID_SHA512 = new Uint8Array([
		96,
		134,
		72,
		1,
		101,
		3,
		4,
		2,
		3
	]), MAC_HASHES = [
		{
			oid: OID_SHA1,
			hash: {
				name: "SHA-1",
				outputSize: 20,
				blockSize: 64
			}
		},
		{
			oid: OID_SHA256,
			hash: {
				name: "SHA-256",
				outputSize: 32,
				blockSize: 64
			}
		},
		{
			oid: OID_SHA384,
			hash: {
				name: "SHA-384",
				outputSize: 48,
				blockSize: 128
			}
		},
		{
			oid: OID_SHA512,
			hash: {
				name: "SHA-512",
				outputSize: 64,
				blockSize: 128
			}
		}
	];
	function parsePkcs12(buf) {
		let pfx = readTlv(buf, 0);
		expectTag(pfx, 48, "PFX SEQUENCE");
		let version = readTlv(pfx.content, 0);
		if (readInteger(version) !== 3) throw Error("PKCS12: unsupported version");
		let authSafeInfo = readTlv(pfx.content, version.end);
		expectTag(authSafeInfo, 48, "ContentInfo SEQUENCE");
		let contentType = readTlv(authSafeInfo.content, 0);
		if (expectTag(contentType, 6, "contentType OID"), !bytesEqual(contentType.content, OID_DATA)) throw Error("PKCS12: unsupported authSafe contentType");
		let explicit0 = readTlv(authSafeInfo.content, contentType.end);
		expectTag(explicit0, 160, "[0] EXPLICIT");
		let authSafeOctet = readTlv(explicit0.content, 0);
		expectTag(authSafeOctet, 4, "authSafe OCTET STRING");
		let macData = readTlv(pfx.content, authSafeInfo.end);
		expectTag(macData, 48, "MacData SEQUENCE");
		let digestInfo = readTlv(macData.content, 0);
		expectTag(digestInfo, 48, "DigestInfo SEQUENCE");
		let alg = readTlv(digestInfo.content, 0);
		expectTag(alg, 48, "AlgorithmIdentifier SEQUENCE");
		let algOid = readTlv(alg.content, 0);
		expectTag(algOid, 6, "algorithm OID");
		let macHash = function matchHash(oidBytes) {
			for (let { oid, hash } of MAC_HASHES) if (bytesEqual(oidBytes, oid)) return hash;
		}(algOid.content);
		if (!macHash) throw Error("PKCS12: unsupported MAC digest algorithm");
		if (algOid.end < alg.content.length && readTlv(alg.content, algOid.end).tag !== 5) throw Error("PKCS12: unexpected MAC algorithm parameters");
		let digest = readTlv(digestInfo.content, alg.end);
		expectTag(digest, 4, "digest OCTET STRING");
		let salt = readTlv(macData.content, digestInfo.end);
		expectTag(salt, 4, "macSalt OCTET STRING");
		let iterations = 1;
		if (salt.end < macData.content.length && (iterations = readInteger(readTlv(macData.content, salt.end))), iterations < 1 || iterations > 1e5) throw Error("PKCS12: MAC iteration count out of range");
		return {
			authSafe: authSafeOctet.content,
			macHash,
			macSalt: salt.content,
			macDigest: digest.content,
			iterations
		};
	}
	function toBufferSource(data) {
		let copy = new Uint8Array(data.length);
		return copy.set(data), copy;
	}
	let NODE_HASH_NAMES = {
		"SHA-1": "sha1",
		"SHA-256": "sha256",
		"SHA-384": "sha384",
		"SHA-512": "sha512"
	};
	async function createDigest(hash) {
		try {
			let { createHash } = await Promise.resolve().then(__webpack_require__.t.bind(__webpack_require__, 77598, 19)), algorithm = NODE_HASH_NAMES[hash.name];
			return (data) => new Uint8Array(createHash(algorithm).update(data).digest());
		} catch {
			return async (data) => new Uint8Array(await globalThis.crypto.subtle.digest(hash.name, toBufferSource(data)));
		}
	}
	function padToMultipleOf(src, blockSize) {
		if (src.length === 0) return new Uint8Array();
		let padded = new Uint8Array(Math.ceil(src.length / blockSize) * blockSize);
		for (let i = 0; i < padded.length; i++) padded[i] = src[i % src.length];
		return padded;
	}
	function encodePasswordAsBmpString(password) {
		if (password.length === 0) return new Uint8Array();
		let bytes = new Uint8Array(password.length * 2 + 2);
		for (let i = 0; i < password.length; i++) {
			let code = password.charCodeAt(i);
			bytes[i * 2] = code >> 8 & 255, bytes[i * 2 + 1] = code & 255;
		}
		return bytes;
	}
	async function deriveMacKey(hash, password, salt, iterations) {
		let v = hash.blockSize, u = hash.outputSize, D = new Uint8Array(v).fill(3), P = padToMultipleOf(encodePasswordAsBmpString(password), v), S = padToMultipleOf(salt, v), DI = new Uint8Array(D.length + S.length + P.length);
		DI.set(D, 0), DI.set(S, D.length), DI.set(P, D.length + S.length);
		let digest = await createDigest(hash), A = await digest(DI);
		for (let i = 1; i < iterations; i++) A = await digest(A);
		return A.subarray(0, u);
	}
	async function verifyPkcs12Mac(pfxBytes, password) {
		let parsed;
		try {
			parsed = parsePkcs12(pfxBytes);
		} catch {
			return !1;
		}
		try {
			let key = await deriveMacKey(parsed.macHash, password, parsed.macSalt, parsed.iterations), cryptoKey = await globalThis.crypto.subtle.importKey("raw", toBufferSource(key), {
				name: "HMAC",
				hash: parsed.macHash.name
			}, !1, ["sign"]);
			return bytesEqual(new Uint8Array(await globalThis.crypto.subtle.sign("HMAC", cryptoKey, toBufferSource(parsed.authSafe))), parsed.macDigest);
		} catch {
			return !1;
		}
	}
	async function reportIfFoundPrivateKeyP12Format({ source, options, context, t }) {
		if (source.filePath) try {
			let fs = await Promise.resolve().then(__webpack_require__.t.bind(__webpack_require__, 73024, 19)), fileName = (await Promise.resolve().then(__webpack_require__.t.bind(__webpack_require__, 76760, 19))).basename(source.filePath);
			if (regexpStringMatcherExports.matchPatterns(fileName, options.allows).length > 0 || !await verifyPkcs12Mac(new Uint8Array(fs.readFileSync(source.filePath)), "notasecret")) return;
			context.report({
				message: t("PrivateKeyP12", { FILE_NAME: fileName }),
				range: [0, source.content.length]
			});
		} catch {}
	}
	let messages$q = {
		PrivateKeyP12: {
			en: (props) => `found GCP Service Account's private key(p12): ${props.FILE_NAME}`,
			ja: (props) => `GCP\u30B5\u30FC\u30D3\u30B9\u30A2\u30AB\u30A6\u30F3\u30C8\u306E\u79D8\u5BC6\u9375(p12) ${props.FILE_NAME} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		PrivateKeyJSON: {
			en: (props) => `found GCP Service Account's private key(json): ${props.FILE_NAME}`,
			ja: (props) => `GCP\u30B5\u30FC\u30D3\u30B9\u30A2\u30AB\u30A6\u30F3\u30C8\u306E\u79D8\u5BC6\u9375(json): ${props.FILE_NAME} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	};
	function reportIfFoundPrivateKeyJSONFormat({ source, options, context, t }) {
		try {
			let credentialObject = JSON.parse(source.content);
			if (!("private_key_id" in credentialObject && "private_key" in credentialObject && /-----BEGIN\s?(DSA|RSA|EC|PGP|OPENSSH)?\s?PRIVATE KEY/gm.test(credentialObject.private_key)) || [credentialObject.private_key_id, credentialObject.private_key].filter((value) => typeof value == "string").some((value) => regexpStringMatcherExports.matchPatterns(value, options.allows).length > 0)) return;
			context.report({
				message: t("PrivateKeyJSON", { FILE_NAME: source.filePath ? node_path__WEBPACK_IMPORTED_MODULE_0__.basename(source.filePath) : "" }),
				range: [0, source.content.length]
			});
		} catch {}
	}
	let creator$r = {
		messages: messages$q,
		meta: {
			id: "@secretlint/secretlint-rule-gcp",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["all"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-gcp/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$q), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				if (source.ext === ".p12") return reportIfFoundPrivateKeyP12Format({
					source,
					options: normalizedOptions,
					context,
					t
				});
				if (source.ext === ".json") return reportIfFoundPrivateKeyJSONFormat({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$p = {
		PackageJSON_xOauthToken: {
			en: (props) => `found GitHub Token: ${props.TOKEN}`,
			ja: (props) => `GitHub Token: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		Npmrc_authToken: {
			en: (props) => `found npmrc authToken: ${props.TOKEN}`,
			ja: (props) => `npmrc authToken: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		NPM_ACCESS_TOKEN: {
			en: (props) => `found npm access token: ${props.TOKEN}`,
			ja: (props) => `npm access token: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	};
	function reportIfFoundXOauthGitHubToken({ source, options, context, t }) {
		let results = source.content.matchAll(/https?:\/\/(.{1,256}):x-oauth-basic@github.com\//g);
		for (let result of results) {
			let index = result.index || 0, match = result[1] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("PackageJSON_xOauthToken", { TOKEN: match }),
				range
			});
		}
	}
	function reportIfFound_AuthTokenInNpmrc({ source, options, context, t }) {
		let results = source.content.matchAll(/_authToken=([^$].*)/g);
		for (let result of results) {
			let index = result.index || 0, match = result[1] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("Npmrc_authToken", { TOKEN: match }),
				range
			});
		}
	}
	function reportIfFound_NPM_ACCESS_TOKEN({ source, options, context, t }) {
		let results = source.content.matchAll(/(?<!\p{L})npm_[A-Za-z0-9_]{36}(?![A-Za-z0-9_])/gu);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("NPM_ACCESS_TOKEN", { TOKEN: match }),
				range
			});
		}
	}
	let isPackageFile = (filePath) => !filePath || filePath.endsWith("package.json") || filePath.endsWith("package-lock.json"), isNpmrc = (filePath) => !filePath || filePath.endsWith(".npmrc"), creator$q = {
		messages: messages$p,
		meta: {
			id: "@secretlint/secretlint-rule-npm",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-npm/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$p), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				isPackageFile(source.filePath) ? reportIfFoundXOauthGitHubToken({
					source,
					options: normalizedOptions,
					context,
					t
				}) : isNpmrc(source.filePath) && reportIfFound_AuthTokenInNpmrc({
					source,
					options: normalizedOptions,
					context,
					t
				}), reportIfFound_NPM_ACCESS_TOKEN({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$o = {
		SLACK_TOKEN: {
			en: (props) => `found slack token: ${props.TOKEN}`,
			ja: (props) => `Slack\u30C8\u30FC\u30AF\u30F3: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		IncomingWebhook: {
			en: (props) => `found Slack Incoming Webhook: ${props.URL}`,
			ja: (props) => `Slack\u306EIncoming Webhooks: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	};
	function reportIfFoundRawPrivateKey$1({ source, options, context, t }) {
		let results = source.content.matchAll(/\b(?:xoxb|xoxp|xapp|xoxa|xoxo|xoxr)-(?:\d-)?(?:[a-zA-Z0-9]{1,40}-)+[a-zA-Z0-9]{1,40}\b/g);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("SLACK_TOKEN", { TOKEN: match }),
				range
			});
		}
	}
	function reportIfFoundIncomingWebhook({ source, options, context, t }) {
		let results = source.content.matchAll(/https:\/\/hooks\.slack\.com\/services\/T[a-zA-Z0-9]{1,40}\/B[a-zA-Z0-9]{1,40}\/[a-zA-Z0-9]{1,40}/gi);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("IncomingWebhook", { URL: match }),
				range
			});
		}
	}
	let creator$p = {
		messages: messages$o,
		meta: {
			id: "@secretlint/secretlint-rule-slack",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-slack/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$o), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				reportIfFoundRawPrivateKey$1({
					source,
					options: normalizedOptions,
					context,
					t
				}), reportIfFoundIncomingWebhook({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$n = { BasicAuth: {
		en: (props) => `found basic auth credential: ${props.CREDENTIAL}`,
		ja: (props) => `\u30D9\u30FC\u30B7\u30C3\u30AF\u8A8D\u8A3C\u60C5\u5831: ${props.CREDENTIAL} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, BUILTIN_IGNORED_PATTERNS$1 = [
		"localhost",
		"127.0.0.1",
		"password",
		"mypassword",
		"myusername",
		"{password}",
		"${password}",
		"{{password}}",
		"{username}",
		"${username}",
		"{{username}}",
		"YOUR_PASSWORD",
		"YOUR_USERNAME",
		"REPLACE_WITH_PASSWORD",
		"REPLACE_WITH_USERNAME"
	];
	function isVariableLikeString$1(str) {
		return [
			/\$\{[^}]{1,50}\}/,
			/\{\{[^}]{1,50}\}\}/,
			/\{[^}]{1,50}\}/,
			/%[A-Z_]{1,30}%/,
			/\$[A-Z_]{1,30}/
		].some((pattern) => pattern.test(str));
	}
	function isLikelyRealUsername(username) {
		return !(username.length < 2 || isVariableLikeString$1(username) || BUILTIN_IGNORED_PATTERNS$1.some((pattern) => username.toLowerCase().includes(pattern.toLowerCase())));
	}
	function isLikelyRealPassword(password) {
		return !(password.length < 4 || isVariableLikeString$1(password) || BUILTIN_IGNORED_PATTERNS$1.some((pattern) => password.toLowerCase().includes(pattern.toLowerCase())) || /^(.)\1{3,}$/.test(password));
	}
	function reportIfFoundBasicAuth({ source, options, context, t }) {
		let results = source.content.matchAll(/(?<protocol>(?:https?|ftp|ftps)):\/\/(?<user>[-a-zA-Z0-9_]{1,256}):(?<password>[-a-zA-Z0-9_]{1,256})@[-a-zA-Z0-9%._+~#=]{1,256}\.[a-zA-Z0-9()]{1,6}\b/g);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", username = result.groups?.user, password = result.groups?.password;
			if (!username || !password || !isLikelyRealUsername(username) || !isLikelyRealPassword(password)) continue;
			let range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("BasicAuth", { CREDENTIAL: match }),
				range
			});
		}
	}
	let creator$o = {
		messages: messages$n,
		meta: {
			id: "@secretlint/secretlint-rule-basicauth",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-basicauth/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$n), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				reportIfFoundBasicAuth({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$m = { OPENAI_TOKEN: {
		en: (props) => `found OpenAI API token: ${props.TOKEN}`,
		ja: (props) => `OpenAI API \u30C8\u30FC\u30AF\u30F3: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, creator$n = {
		messages: messages$m,
		meta: {
			id: "@secretlint/secretlint-rule-openai",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-openai/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$m), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/sk-(?:proj|svcacct|admin)-(?:[A-Za-z0-9_-]{74}|[A-Za-z0-9_-]{58})T3BlbkFJ(?:[A-Za-z0-9_-]{74}|[A-Za-z0-9_-]{58})\b|sk-[a-zA-Z0-9]{20}T3BlbkFJ[a-zA-Z0-9]{20}/g);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("OPENAI_TOKEN", { TOKEN: matchString }),
						range
					});
				}
			} };
		}
	}, messages$l = { ANTHROPIC_API_KEY: {
		en: (props) => `found Anthropic Claude API key: ${props.KEY}`,
		ja: (props) => `Anthropic Claude API \u30AD\u30FC: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, creator$m = {
		messages: messages$l,
		meta: {
			id: "@secretlint/secretlint-rule-anthropic",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-anthropic/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$l), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})sk-ant-api0\d-[A-Za-z0-9_-]{90,128}AA(?![A-Za-z0-9_-])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("ANTHROPIC_API_KEY", { KEY: matchString }),
						range
					});
				}
			} };
		}
	}, messages$k = { GROQ_API_KEY: {
		en: (props) => `found Groq API key: ${props.KEY}`,
		ja: (props) => `Groq API \u30AD\u30FC: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, creator$l = {
		messages: messages$k,
		meta: {
			id: "@secretlint/secretlint-rule-groq",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-groq/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$k), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})gsk_[a-zA-Z0-9]{52}(?![a-zA-Z0-9])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("GROQ_API_KEY", { KEY: matchString }),
						range
					});
				}
			} };
		}
	}, messages$j = { HUGGINGFACE_USER_ACCESS_TOKEN: {
		en: (props) => `found Hugging Face User Access Token: ${props.TOKEN}`,
		ja: (props) => `Hugging Face User Access Token: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, creator$k = {
		messages: messages$j,
		meta: {
			id: "@secretlint/secretlint-rule-huggingface",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-huggingface/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$j), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})hf_[a-zA-Z]{34}(?![a-zA-Z])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("HUGGINGFACE_USER_ACCESS_TOKEN", { TOKEN: matchString }),
						range
					});
				}
			} };
		}
	}, messages$i = { LINEAR_API_TOKEN: {
		en: (props) => `found linear api token: ${props.ID}`,
		ja: (props) => `linear api token: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, creator$j = {
		messages: messages$i,
		meta: {
			id: "@secretlint/secretlint-rule-linear",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-linear/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$i), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})lin_api_[a-zA-Z0-9_]{32,128}(?![a-zA-Z0-9_])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("LINEAR_API_TOKEN", { ID: matchString }),
						range
					});
				}
			} };
		}
	}, messages$h = { NOTION_INTEGRATION_TOKEN: {
		en: (props) => `found Notion integration token: ${props.TOKEN}`,
		ja: (props) => `Notion integration \u30C8\u30FC\u30AF\u30F3: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} };
	function reportIfFoundToken({ source, options, context, t }) {
		let results = source.content.matchAll(/(?<!\p{L})ntn_[0-9]{11}[A-Za-z0-9]{35}(?![A-Za-z0-9])/gu);
		for (let result of results) {
			let index = result.index ?? 0, match = result[0] ?? "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("NOTION_INTEGRATION_TOKEN", { TOKEN: match }),
				range
			});
		}
	}
	let creator$i = {
		messages: messages$h,
		meta: {
			id: "@secretlint/secretlint-rule-notion",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-notion/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$h), normalizedOptions = { allows: options.allows ?? [] };
			return { file(source) {
				reportIfFoundToken({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$g = { PrivateKey: {
		en: (props) => `found private key: ${props.KEY}`,
		ja: (props) => `\u79D8\u5BC6\u9375: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, PEM_CONTENT_PATTERN = /-----BEGIN[ ]?(?:(?:RSA|DSA|EC|OPENSSH|PGP) )?PRIVATE KEY(?: BLOCK)?-----\n?([A-Za-z0-9+/=\s\\]{100,10000})\n?-----END[ ]?(?:(?:RSA|DSA|EC|OPENSSH|PGP) )?PRIVATE KEY(?: BLOCK)?-----/gm;
	function validateBase64KeyContent(base64Content) {
		return !(!/^[A-Za-z0-9+/]+=*$/.test(base64Content) || base64Content.length < 100 || !/^(MI|b3BlbnNzaC1rZXktdjE)/.test(base64Content));
	}
	function reportIfFoundRawPrivateKey({ source, options, context, t }) {
		let results = source.content.matchAll(PEM_CONTENT_PATTERN);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", base64Raw = result[1] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || !validateBase64KeyContent(base64Raw.replace(/\s|\\n/g, "")) || context.report({
				message: t("PrivateKey", { KEY: match }),
				range
			});
		}
	}
	let creator$h = {
		messages: messages$g,
		meta: {
			id: "@secretlint/secretlint-rule-privatekey",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-privatekey/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$g), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				reportIfFoundRawPrivateKey({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$f = { SENDGRID_KEY: {
		en: (props) => `found Sendgrid api key: ${props.KEY}`,
		ja: (props) => `Sendgrid API\u30AD\u30FC\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F\uFF1A ${props.KEY}`
	} };
	function reportIfFoundKey$3({ source, options, context, t }) {
		let results = source.content.matchAll(/(?<!\p{L})SG\.\w{1,128}\.\w{1,128}([-_]?)\w{1,128}(?!\w)/gu);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "";
			if (match.length !== 69) continue;
			let range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("SENDGRID_KEY", { KEY: match }),
				range
			});
		}
	}
	let creator$g = {
		messages: messages$f,
		meta: {
			id: "@secretlint/secretlint-rule-sendgrid",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-sendgrid/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$f), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				reportIfFoundKey$3({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$e = { SHOPIFY_KEY: {
		en: (props) => `found Shopify api key: ${props.KEY}`,
		ja: (props) => `Shopify API\u30AD\u30FC\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F\uFF1A ${props.KEY}`
	} };
	function reportIfFoundKey$2({ source, options, context, t }) {
		let results = source.content.matchAll(/(?<!\p{L})(shppa|shpca|shpat|shpss)_[a-zA-Z0-9]{32,64}(?![a-zA-Z0-9])/gu);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("SHOPIFY_KEY", { KEY: match }),
				range
			});
		}
	}
	let creator$f = {
		messages: messages$e,
		meta: {
			id: "@secretlint/secretlint-rule-shopify",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-shopify/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$e), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				reportIfFoundKey$2({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$d = {
		STRIPE_SECRET_KEY_LIVE: {
			en: (props) => `found Stripe Live Secret Key: ${props.KEY}`,
			ja: (props) => `Stripe Live Secret Key\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.KEY}`
		},
		STRIPE_SECRET_KEY_TEST: {
			en: (props) => `found Stripe Test Secret Key: ${props.KEY}`,
			ja: (props) => `Stripe Test Secret Key\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.KEY}`
		},
		STRIPE_RESTRICTED_KEY_LIVE: {
			en: (props) => `found Stripe Live Restricted Key: ${props.KEY}`,
			ja: (props) => `Stripe Live Restricted Key\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.KEY}`
		},
		STRIPE_RESTRICTED_KEY_TEST: {
			en: (props) => `found Stripe Test Restricted Key: ${props.KEY}`,
			ja: (props) => `Stripe Test Restricted Key\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.KEY}`
		}
	}, messageIdMap$1 = {
		sk_live: "STRIPE_SECRET_KEY_LIVE",
		sk_test: "STRIPE_SECRET_KEY_TEST",
		rk_live: "STRIPE_RESTRICTED_KEY_LIVE",
		rk_test: "STRIPE_RESTRICTED_KEY_TEST"
	}, STRIPE_KEY_PATTERN = /(?<!\p{L})(?<prefix>sk_live|sk_test|rk_live|rk_test)_[a-zA-Z0-9]{24,99}(?![a-zA-Z0-9])/gu;
	function reportIfFound$2({ source, options, context, t }) {
		let results = source.content.matchAll(STRIPE_KEY_PATTERN);
		for (let result of results) {
			let index = result.index ?? 0, match = result[0] ?? "", prefix = result.groups?.prefix;
			if (!prefix) continue;
			let range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t(messageIdMap$1[prefix], { KEY: match }),
				range
			});
		}
	}
	let creator$e = {
		messages: messages$d,
		meta: {
			id: "@secretlint/secretlint-rule-stripe",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-stripe/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$d), normalizedOptions = { allows: options.allows ?? [] };
			return { file(source) {
				reportIfFound$2({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$c = { GITHUB_TOKEN: {
		en: (props) => `found GitHub Token(${props.typeName}): ${props.KEY}`,
		ja: (props) => `GitHub Token(${props.typeName})\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F\uFF1A ${props.KEY}`
	} }, typeMap = new Map([
		["ghp", "GitHub personal access tokens"],
		["gho", "OAuth access tokens"],
		["ghu", "GitHub user-to-server tokens"],
		["ghs", "GitHub server-to-server tokens"],
		["ghr", "refresh tokens"],
		["github_pat", "fine-grained personal access tokens"]
	]);
	function reportIfFoundKey$1({ pattern, source, options, context, t }) {
		let results = source.content.matchAll(pattern);
		for (let result of results) {
			let index = result.index || 0, type = result.groups?.type, typeName = typeMap.get(type);
			if (!typeName) throw Error("Unknown type:" + typeName);
			let match = result[0] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("GITHUB_TOKEN", {
					KEY: match,
					typeName
				}),
				range
			});
		}
	}
	let creator$d = {
		messages: messages$c,
		meta: {
			id: "@secretlint/secretlint-rule-github",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-github/README.md" }
		},
		create(context, options) {
			let patterns = [
				/(?<!\p{L})(?<type>ghp|gho|ghu|ghs|ghr)_[A-Za-z0-9_]{36}(?![A-Za-z0-9_])/gu,
				/(?<!\p{L})(?<type>github_pat)_[A-Za-z0-9_]{82}(?![A-Za-z0-9_])/gu,
				/(?<!\p{L})(?<type>ghs)_[0-9]{1,20}_[A-Za-z0-9_-]{1,1000}\.[A-Za-z0-9_-]{1,10000}\.[A-Za-z0-9_-]{1,1000}(?![A-Za-z0-9_-])/gu
			], t = context.createTranslator(messages$c), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				for (let pattern of patterns) reportIfFoundKey$1({
					pattern,
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$b = { GITLAB_PERSONAL_ACCESS_TOKEN: {
		en: (props) => `found GitLab Personal Access Token: ${props.KEY}`,
		ja: (props) => `GitLab Personal Access Token\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.KEY}`
	} };
	function reportIfFoundKey({ pattern, source, options, context, t }) {
		let results = source.content.matchAll(pattern);
		for (let result of results) {
			let index = result.index ?? 0, match = result[0] ?? "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("GITLAB_PERSONAL_ACCESS_TOKEN", { KEY: match }),
				range
			});
		}
	}
	let creator$c = {
		messages: messages$b,
		meta: {
			id: "@secretlint/secretlint-rule-gitlab",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-gitlab/README.md" }
		},
		create(context, options) {
			let patterns = [/(?<!\p{L})glpat-[A-Za-z0-9_-]{20,128}(?![A-Za-z0-9_-])/gu], t = context.createTranslator(messages$b), normalizedOptions = { allows: options.allows ?? [] };
			return { file(source) {
				for (let pattern of patterns) reportIfFoundKey({
					pattern,
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$a = {
		GRAFANA_CLOUD_API_TOKEN: {
			en: (props) => `found Grafana Cloud API token: ${props.TOKEN}`,
			ja: (props) => `Grafana Cloud API \u30C8\u30FC\u30AF\u30F3: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		GRAFANA_SERVICE_ACCOUNT_TOKEN: {
			en: (props) => `found Grafana Service Account token: ${props.TOKEN}`,
			ja: (props) => `Grafana Service Account \u30C8\u30FC\u30AF\u30F3: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	};
	function reportIfFound$1({ pattern, messageId, source, options, context, t }) {
		let results = source.content.matchAll(pattern);
		for (let result of results) {
			let index = result.index ?? 0, match = result[0] ?? "";
			if (regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0) continue;
			let range = [index, index + match.length];
			context.report({
				message: t(messageId, { TOKEN: match }),
				range
			});
		}
	}
	let creator$b = {
		messages: messages$a,
		meta: {
			id: "@secretlint/secretlint-rule-grafana",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-grafana/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$a), normalizedOptions = { allows: options?.allows ?? [] }, GRAFANA_CLOUD_API_TOKEN_PATTERN = /(?<!\p{L})glc_[A-Za-z0-9+/]{32,400}={0,2}(?![A-Za-z0-9+/=])/gu, GRAFANA_SERVICE_ACCOUNT_TOKEN_PATTERN = /(?<!\p{L})glsa_[A-Za-z0-9]{32}_[A-Fa-f0-9]{8}(?![A-Fa-f0-9])/gu;
			return { file(source) {
				reportIfFound$1({
					pattern: GRAFANA_CLOUD_API_TOKEN_PATTERN,
					messageId: "GRAFANA_CLOUD_API_TOKEN",
					source,
					options: normalizedOptions,
					context,
					t
				}), reportIfFound$1({
					pattern: GRAFANA_SERVICE_ACCOUNT_TOKEN_PATTERN,
					messageId: "GRAFANA_SERVICE_ACCOUNT_TOKEN",
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$9 = { OPS_TOKEN: {
		en: (props) => `found 1Password Service Account token: ${props.TOKEN}`,
		ja: (props) => `1Password Service Account: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, is1PasswordServiceAccountToken = (base64String) => {
		try {
			let jsonString = atob(base64String.replace(/-/g, "+").replace(/_/g, "/")), json = JSON.parse(jsonString);
			return typeof json == "object" && !!json;
		} catch {
			return !1;
		}
	}, creator$a = {
		messages: messages$9,
		meta: {
			id: "@secretlint/secretlint-rule-1password",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-1password/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$9), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})ops_(ey[A-Za-z0-9+/=]{100,1280}fQ={0,2})(?![A-Za-z0-9+/=])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "", base64String = match[1] ?? "";
					if (!is1PasswordServiceAccountToken(base64String) || regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("OPS_TOKEN", { TOKEN: matchString }),
						range
					});
				}
			} };
		}
	}, messages$8 = {
		MongoDBConnection: {
			en: (props) => `found MongoDB connection string: ${props.URI}`,
			ja: (props) => `MongoDB\u63A5\u7D9A\u6587\u5B57\u5217: ${props.URI} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		MySQLConnection: {
			en: (props) => `found MySQL connection string: ${props.URI}`,
			ja: (props) => `MySQL\u63A5\u7D9A\u6587\u5B57\u5217: ${props.URI} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		PostgreSQLConnection: {
			en: (props) => `found PostgreSQL connection string: ${props.URI}`,
			ja: (props) => `PostgreSQL\u63A5\u7D9A\u6587\u5B57\u5217: ${props.URI} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	}, BUILTIN_IGNORED_PATTERNS = [
		"localhost",
		"127.0.0.1",
		"example.com",
		"example.org",
		"test.com",
		"password",
		"username",
		"secret",
		"mypassword",
		"myusername",
		"root",
		"admin",
		"user",
		"pass",
		"{password}",
		"${password}",
		"{{password}}",
		"{username}",
		"${username}",
		"{{username}}",
		"YOUR_PASSWORD",
		"YOUR_USERNAME",
		"REPLACE_WITH_PASSWORD"
	];
	function isLikelyRealCredential(username, password) {
		if (username === password || password.length < 4 || function isVariableLikeString(str) {
			return [
				/\$\{[^}]{1,50}\}/,
				/\{\{[^}]{1,50}\}\}/,
				/\{[^}]{1,50}\}/,
				/%[A-Z_]{1,30}%/,
				/\$[A-Z_]{1,30}/,
				/\$\([^)]{1,50}\)/
			].some((pattern) => pattern.test(str));
		}(password)) return !1;
		let passwordLower = password.toLowerCase();
		return !(BUILTIN_IGNORED_PATTERNS.some((pattern) => passwordLower === pattern.toLowerCase()) || /^(.)\1{3,}$/.test(password));
	}
	function reportMongoDBConnectionString({ source, options, context, t }) {
		let results = source.content.matchAll(/mongodb(?:\+srv)?:\/\/(?:(?<username>[^:\/\s]{1,100}):(?<password>[^@\/\s]{1,200})@)?(?<host>[^\/\s?]{1,100})(?:\/(?<database>[^?\s]{0,100}))?(?:\?(?<options>[^\s]{0,500}))?/gi);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", username = result.groups?.username, password = result.groups?.password;
			if (!username || !password || !isLikelyRealCredential(username, password)) continue;
			let range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("MongoDBConnection", { URI: match }),
				range
			});
		}
	}
	function reportMySQLConnectionString({ source, options, context, t }) {
		let results = source.content.matchAll(/(?:jdbc:)?mysql(?:x)?:\/\/(?:(?<username>[^:\/\s]{1,100}):(?<password>[^@\/\s]{1,200})@)?(?<host>[^\/\s?]{1,100})(?:\/(?<database>[^?\s]{0,100}))?(?:\?(?<options>[^\s]{0,500}))?/gi);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", username = result.groups?.username, password = result.groups?.password;
			if (!username || !password || !isLikelyRealCredential(username, password)) continue;
			let range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("MySQLConnection", { URI: match }),
				range
			});
		}
	}
	function reportPostgreSQLConnectionString({ source, options, context, t }) {
		let results = source.content.matchAll(/postgres(?:ql)?:\/\/(?:(?<username>[^:\/\s]{1,100}):(?<password>[^@\/\s]{1,200})@)?(?<host>[^\/\s?]{1,100})(?:\/(?<database>[^?\s]{0,100}))?(?:\?(?<options>[^\s]{0,500}))?/gi);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", username = result.groups?.username, password = result.groups?.password;
			if (!username || !password || !isLikelyRealCredential(username, password)) continue;
			let range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("PostgreSQLConnection", { URI: match }),
				range
			});
		}
	}
	let creator$9 = {
		messages: messages$8,
		meta: {
			id: "@secretlint/secretlint-rule-database-connection-string",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-database-connection-string/README.md" }
		},
		create(context, options) {
			let normalizedOptions = { allows: options.allows || [] }, t = context.createTranslator(messages$8);
			return { file(source) {
				reportMongoDBConnectionString({
					source,
					options: normalizedOptions,
					context,
					t
				}), reportMySQLConnectionString({
					source,
					options: normalizedOptions,
					context,
					t
				}), reportPostgreSQLConnectionString({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$7 = {
		HASHICORP_VAULT_SERVICE_TOKEN: {
			en: (props) => `found HashiCorp Vault service token: ${props.TOKEN}`,
			ja: (props) => `HashiCorp Vault service token: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		HASHICORP_VAULT_BATCH_TOKEN: {
			en: (props) => `found HashiCorp Vault batch token: ${props.TOKEN}`,
			ja: (props) => `HashiCorp Vault batch token: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		HASHICORP_VAULT_RECOVERY_TOKEN: {
			en: (props) => `found HashiCorp Vault recovery token: ${props.TOKEN}`,
			ja: (props) => `HashiCorp Vault recovery token: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	}, serviceTokenPattern = /(?<!\p{L})hvs\.[A-Za-z0-9_-]{90,120}(?![A-Za-z0-9_-])/gu, batchTokenPattern = /(?<!\p{L})hvb\.[A-Za-z0-9_-]{138,300}(?![A-Za-z0-9_-])/gu, recoveryTokenPattern = /(?<!\p{L})hvr\.[A-Za-z0-9_-]{90,120}(?![A-Za-z0-9_-])/gu, creator$8 = {
		messages: messages$7,
		meta: {
			id: "@secretlint/secretlint-rule-hashicorp-vault",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-hashicorp-vault/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$7), normalizedOptions = { allows: options?.allows ?? [] }, reportMatches = (source, pattern, messageId) => {
				let matches = source.content.matchAll(pattern);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t(messageId, { TOKEN: matchString }),
						range
					});
				}
			};
			return { file(source) {
				reportMatches(source, serviceTokenPattern, "HASHICORP_VAULT_SERVICE_TOKEN"), reportMatches(source, batchTokenPattern, "HASHICORP_VAULT_BATCH_TOKEN"), reportMatches(source, recoveryTokenPattern, "HASHICORP_VAULT_RECOVERY_TOKEN");
			} };
		}
	}, messages$6 = {
		VERCEL_PERSONAL_ACCESS_TOKEN: {
			en: (props) => `found Vercel personal access token: ${props.ID}`,
			ja: (props) => `Vercel personal access token: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		VERCEL_INTEGRATION_TOKEN: {
			en: (props) => `found Vercel integration token: ${props.ID}`,
			ja: (props) => `Vercel integration token: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		VERCEL_APP_ACCESS_TOKEN: {
			en: (props) => `found Vercel app access token: ${props.ID}`,
			ja: (props) => `Vercel app access token: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		VERCEL_APP_REFRESH_TOKEN: {
			en: (props) => `found Vercel app refresh token: ${props.ID}`,
			ja: (props) => `Vercel app refresh token: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		VERCEL_AI_GATEWAY_API_KEY: {
			en: (props) => `found Vercel AI Gateway API key: ${props.ID}`,
			ja: (props) => `Vercel AI Gateway API key: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	}, prefixToMessageId = {
		vcp: "VERCEL_PERSONAL_ACCESS_TOKEN",
		vci: "VERCEL_INTEGRATION_TOKEN",
		vca: "VERCEL_APP_ACCESS_TOKEN",
		vcr: "VERCEL_APP_REFRESH_TOKEN",
		vck: "VERCEL_AI_GATEWAY_API_KEY"
	}, creator$7 = {
		messages: messages$6,
		meta: {
			id: "@secretlint/secretlint-rule-vercel",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-vercel/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$6), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})(?<prefix>vcp|vci|vca|vcr|vck)_[A-Za-z0-9]{20,60}(?![A-Za-z0-9])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "", prefix = match.groups?.prefix, messageId = prefixToMessageId[prefix];
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t(messageId, { ID: matchString }),
						range
					});
				}
			} };
		}
	}, messages$5 = { DATABRICKS_PERSONAL_ACCESS_TOKEN: {
		en: (props) => `found Databricks personal access token: ${props.ID}`,
		ja: (props) => `Databricks personal access token: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, creator$6 = {
		messages: messages$5,
		meta: {
			id: "@secretlint/secretlint-rule-databricks",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-databricks/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$5), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})dapi[A-Fa-f0-9]{32}(?:-[0-9])?(?![A-Fa-f0-9])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("DATABRICKS_PERSONAL_ACCESS_TOKEN", { ID: matchString }),
						range
					});
				}
			} };
		}
	}, messages$4 = { DOCKER_PERSONAL_ACCESS_TOKEN: {
		en: (props) => `found Docker Personal Access Token: ${props.TOKEN}`,
		ja: (props) => `Docker Personal Access Token: ${props.TOKEN} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} };
	function reportIfFoundDockerPAT({ source, options, context, t }) {
		let results = source.content.matchAll(/(?<!\p{L})dckr_pat_[a-zA-Z0-9_-]{27}(?![a-zA-Z0-9_-])/gu);
		for (let result of results) {
			let index = result.index || 0, match = result[0] || "", range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t("DOCKER_PERSONAL_ACCESS_TOKEN", { TOKEN: match }),
				range
			});
		}
	}
	let creator$5 = {
		messages: messages$4,
		meta: {
			id: "@secretlint/secretlint-rule-docker",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-docker/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$4), normalizedOptions = { allows: options.allows || [] };
			return { file(source) {
				reportIfFoundDockerPAT({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$3 = { FIGMA_PERSONAL_ACCESS_TOKEN: {
		en: (props) => `found Figma Personal Access Token: ${props.ID}`,
		ja: (props) => `Figma Personal Access Token: ${props.ID} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
	} }, creator$4 = {
		messages: messages$3,
		meta: {
			id: "@secretlint/secretlint-rule-figma",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-figma/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$3), normalizedOptions = { allows: options?.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})figd_[A-Za-z0-9_-]{40,200}(?![A-Za-z0-9_-])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "";
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let range = [index, index + matchString.length];
					context.report({
						message: t("FIGMA_PERSONAL_ACCESS_TOKEN", { ID: matchString }),
						range
					});
				}
			} };
		}
	}, messages$2 = {
		CLOUDFLARE_GLOBAL_API_KEY: {
			en: (props) => `found Cloudflare Global API Key: ${props.TOKEN}`,
			ja: (props) => `Cloudflare Global API Key\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.TOKEN}`
		},
		CLOUDFLARE_USER_API_TOKEN: {
			en: (props) => `found Cloudflare User API Token: ${props.TOKEN}`,
			ja: (props) => `Cloudflare User API Token\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.TOKEN}`
		},
		CLOUDFLARE_ACCOUNT_API_TOKEN: {
			en: (props) => `found Cloudflare Account API Token: ${props.TOKEN}`,
			ja: (props) => `Cloudflare Account API Token\u304C\u898B\u3064\u304B\u308A\u307E\u3057\u305F: ${props.TOKEN}`
		}
	}, messageIdMap = {
		cfk: "CLOUDFLARE_GLOBAL_API_KEY",
		cfut: "CLOUDFLARE_USER_API_TOKEN",
		cfat: "CLOUDFLARE_ACCOUNT_API_TOKEN"
	}, CLOUDFLARE_TOKEN_PATTERN = /(?<!\p{L})(?<prefix>cfk|cfut|cfat)_[A-Za-z0-9]{40}[0-9a-f]{8}(?![A-Za-z0-9])/gu;
	function reportIfFound({ source, options, context, t }) {
		let results = source.content.matchAll(CLOUDFLARE_TOKEN_PATTERN);
		for (let result of results) {
			let index = result.index ?? 0, match = result[0] ?? "", prefix = result.groups?.prefix;
			if (!prefix) continue;
			let range = [index, index + match.length];
			regexpStringMatcherExports.matchPatterns(match, options.allows).length > 0 || context.report({
				message: t(messageIdMap[prefix], { TOKEN: match }),
				range
			});
		}
	}
	let creator$3 = {
		messages: messages$2,
		meta: {
			id: "@secretlint/secretlint-rule-cloudflare",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-cloudflare/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$2), normalizedOptions = { allows: options.allows ?? [] };
			return { file(source) {
				reportIfFound({
					source,
					options: normalizedOptions,
					context,
					t
				});
			} };
		}
	}, messages$1 = {
		TAILSCALE_API_KEY: {
			en: (props) => `found Tailscale API access token: ${props.KEY}`,
			ja: (props) => `Tailscale API \u30A2\u30AF\u30BB\u30B9\u30C8\u30FC\u30AF\u30F3: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		TAILSCALE_AUTH_KEY: {
			en: (props) => `found Tailscale pre-authentication key: ${props.KEY}`,
			ja: (props) => `Tailscale \u4E8B\u524D\u8A8D\u8A3C\u30AD\u30FC: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		TAILSCALE_CLIENT_KEY: {
			en: (props) => `found Tailscale OAuth client key: ${props.KEY}`,
			ja: (props) => `Tailscale OAuth \u30AF\u30E9\u30A4\u30A2\u30F3\u30C8\u30AD\u30FC: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		TAILSCALE_SCIM_KEY: {
			en: (props) => `found Tailscale SCIM key: ${props.KEY}`,
			ja: (props) => `Tailscale SCIM \u30AD\u30FC: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		TAILSCALE_WEBHOOK_KEY: {
			en: (props) => `found Tailscale webhook key: ${props.KEY}`,
			ja: (props) => `Tailscale Webhook \u30AD\u30FC: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		},
		TAILSCALE_KEY: {
			en: (props) => `found Tailscale key: ${props.KEY}`,
			ja: (props) => `Tailscale \u30AD\u30FC: ${props.KEY} \u304C\u307F\u3064\u304B\u308A\u307E\u3057\u305F`
		}
	}, messageIdByType = {
		api: "TAILSCALE_API_KEY",
		auth: "TAILSCALE_AUTH_KEY",
		client: "TAILSCALE_CLIENT_KEY",
		scim: "TAILSCALE_SCIM_KEY",
		webhook: "TAILSCALE_WEBHOOK_KEY"
	}, creator$2 = {
		messages: messages$1,
		meta: {
			id: "@secretlint/secretlint-rule-tailscale",
			recommended: !0,
			type: "scanner",
			supportedContentTypes: ["text"],
			docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-tailscale/README.md" }
		},
		create(context, options) {
			let t = context.createTranslator(messages$1), normalizedOptions = { allows: options.allows ?? [] };
			return { file(source) {
				let matches = source.content.matchAll(/(?<!\p{L})tskey-(?<type>[a-z]{2,20})-[0-9A-Za-z_]{8,40}-[0-9A-Za-z_]{16,60}(?![0-9A-Za-z_])/gu);
				for (let match of matches) {
					let index = match.index ?? 0, matchString = match[0] ?? "", type = match.groups?.type ?? "", range = [index, index + matchString.length];
					if (regexpStringMatcherExports.matchPatterns(matchString, normalizedOptions.allows).length > 0) continue;
					let messageId = messageIdByType[type] ?? "TAILSCALE_KEY";
					context.report({
						message: t(messageId, { KEY: matchString }),
						range
					});
				}
			} };
		}
	}, HTML_COMMENT_REGEXP = /(?<type>secretlint-(?:disable-next-line|disable-line|disable|enable))(?<options>.*)/g, parseComments = (source) => {
		let matches = source.content.matchAll(HTML_COMMENT_REGEXP);
		return Array.from(matches).map((match) => {
			let type = match.groups?.type, index = match.index;
			return type === "secretlint-disable-line" ? {
				type,
				options: parseComment(match.groups?.options),
				line: source.indexToPosition(index).line
			} : type === "secretlint-disable-next-line" ? {
				type,
				options: parseComment(match.groups?.options),
				line: source.indexToPosition(index).line + 1
			} : {
				type,
				options: parseComment(match.groups?.options),
				index
			};
		});
	};
	function parseComment(options) {
		if (!options) return [];
		let commentStart = options.indexOf("--");
		return (commentStart === -1 ? options : options.slice(0, commentStart)).split(/,/).map((arg) => arg.trim()).filter((arg) => arg !== "") ?? [];
	}
	class CommentState {
		source;
		reportingConfig;
		endIndex;
		constructor(source) {
			this.source = source, this.reportingConfig = [], this.endIndex = source.content.length;
		}
		getIgnoringMessages() {
			let isFilledMessage = (message) => message.startIndex !== null && message.endIndex !== null && message.ruleId !== null;
			return this.reportingConfig.map((reporting) => (reporting.endIndex === null && (reporting.endIndex = this.endIndex), reporting)).filter(isFilledMessage);
		}
		disableLine(lineNumber, rulesToDisable) {
			let reportingConfig = this.reportingConfig, range = this.source.locationToRange({
				start: {
					line: lineNumber,
					column: 0
				},
				end: {
					line: lineNumber + 1,
					column: 0
				}
			});
			rulesToDisable.length ? rulesToDisable.forEach((ruleId) => {
				reportingConfig.push({
					startIndex: range[0],
					endIndex: range[1] - 1,
					ruleId
				});
			}) : reportingConfig.push({
				startIndex: range[0],
				endIndex: range[1] - 1,
				ruleId: "*"
			});
		}
		disableReporting(startIndex, rulesToDisable) {
			let reportingConfig = this.reportingConfig;
			rulesToDisable.length ? rulesToDisable.forEach(function(ruleId) {
				reportingConfig.push({
					startIndex,
					endIndex: null,
					ruleId
				});
			}) : reportingConfig.push({
				startIndex,
				endIndex: null,
				ruleId: "*"
			});
		}
		enableReporting(endIndex, rulesToEnable) {
			let reportingConfig = this.reportingConfig;
			if (rulesToEnable.length) rulesToEnable.forEach(function(ruleId) {
				for (let i = reportingConfig.length - 1; i >= 0; i--) if (reportingConfig[i].endIndex === null && reportingConfig[i].ruleId === ruleId) {
					reportingConfig[i].endIndex = endIndex;
					break;
				}
			});
			else for (let config of reportingConfig) config.endIndex === null && (config.endIndex = endIndex);
		}
	}
	let messages = { IGNORE_MESSAGE: { en: () => "disable by secretlint-disable comment" } }, rules = [
		creator$s,
		creator$r,
		creator$h,
		creator$q,
		creator$o,
		creator$p,
		creator$g,
		creator$f,
		creator$e,
		creator$d,
		creator$c,
		creator$b,
		creator$n,
		creator$m,
		creator$l,
		creator$k,
		creator$j,
		creator$i,
		creator$a,
		creator$9,
		creator$8,
		creator$7,
		creator$6,
		creator$5,
		creator$4,
		creator$3,
		creator$2,
		{
			messages,
			meta: {
				id: "@secretlint/secretlint-rule-filter-comments",
				recommended: !0,
				type: "scanner",
				supportedContentTypes: ["text"],
				docs: { url: "https://github.com/secretlint/secretlint/blob/master/packages/%40secretlint/secretlint-rule-filter-comments/README.md" }
			},
			create(context) {
				let t = context.createTranslator(messages);
				return { file(source) {
					let state = new CommentState(source), comments = parseComments(source);
					for (let comment of comments) comment.type === "secretlint-disable" ? state.disableReporting(comment.index, comment.options) : comment.type === "secretlint-enable" ? state.enableReporting(comment.index, comment.options) : (comment.type === "secretlint-disable-line" || comment.type === "secretlint-disable-next-line") && state.disableLine(comment.line, comment.options);
					state.getIgnoringMessages().forEach((message) => {
						context.ignore({
							message: t("IGNORE_MESSAGE"),
							range: [message.startIndex, message.endIndex],
							targetRuleId: message.ruleId
						});
					});
				} };
			}
		}
	], creator = {
		meta: {
			id: "@secretlint/secretlint-rule-preset-recommend",
			recommended: !0,
			type: "preset"
		},
		rules,
		create(context, _options) {
			rules.forEach((rule) => {
				context.registerRule(rule);
			});
		}
	};
}) };
