import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var BOSS_OPTIONS={supervise:!1,schedule:!1};export{BOSS_OPTIONS};
