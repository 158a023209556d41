export const id = 168;
export const ids = [168];
export const modules = { 20168: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	var _anthropic_ai_sdk_internal_builtins_node__WEBPACK_IMPORTED_MODULE_0___namespace_cache;
	__webpack_require__.d(__webpack_exports__, { path: () => _anthropic_ai_sdk_internal_builtins_node__WEBPACK_IMPORTED_MODULE_0___namespace_cache ||= __webpack_require__.t(_anthropic_ai_sdk_internal_builtins_node__WEBPACK_IMPORTED_MODULE_0__, 2) });
	var _anthropic_ai_sdk_internal_builtins_node__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
}) };
