// __APP_CONFIG__
window.__APP_CONFIG__ = JSON.parse("__APP_CONFIG__");
