// Strongly replaces the value on the right with the app's variables.
window.__APP_CONFIG__ = __APP_CONFIG__;
