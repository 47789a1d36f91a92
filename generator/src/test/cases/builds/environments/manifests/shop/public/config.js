/* __APP_CONFIG__ is replaced. */
window.__APP_CONFIG__ = __APP_CONFIG__;
