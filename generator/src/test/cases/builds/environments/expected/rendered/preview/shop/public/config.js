/* __APP_CONFIG__ is replaced. */
window.__APP_CONFIG__ = {"MODE":"0755","GREETING":"placeholder-GREETING","CHANNEL":"stable","REGION":"from-app","EXTRA":"only here","STRONGLY_URL":"/api/proxy/shop","STRONGLY_HOST":"","STRONGLY_APP_ID":"shop","STRONGLY_CPU":"500m","STRONGLY_MEMORY":"1Gi","STRONGLY_DISK":""};
