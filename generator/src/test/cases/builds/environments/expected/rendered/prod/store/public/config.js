/* __APP_CONFIG__ is replaced. */
window.__APP_CONFIG__ = {"MODE":"0755","GREETING":"\u003c/script> l'\u00E9t\u00E9","CHANNEL":"beta one","REGION":"from-app","EXTRA":"only here","STRONGLY_URL":"/api/proxy/store","STRONGLY_HOST":"apps.example.org","STRONGLY_APP_ID":"store","STRONGLY_CPU":"500m","STRONGLY_MEMORY":"1Gi","STRONGLY_DISK":""};
