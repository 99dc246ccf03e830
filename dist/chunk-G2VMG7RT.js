import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var SECRET_NAME="(?:password|passwd|secret|token|api[_-]?key|access[_-]?key|private[_-]?key|accountkey)",SECRETS=[/()(?:gh[pousr]_|github_pat_)[\w.-]{20,2000}/g,
/()\b(?:sk-ant-|sk-proj-|glpat-|xox[abeprs]-|xapp-|[sr]k_(?:live|test)_|whsec_|dckr_pat_|pypi-Ag|AIza|ya29\.)[\w-]{20,2000}/g,/()\b(?:npm_|hf_|sk-|dop_v1_|shpat_)[A-Za-z\d]{30,300}/g,
/()\bSG\.[\w-]{20,30}\.[\w-]{30,60}/g,/()\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g,/()(?<![\w-])eyJ[\w-]{10,2000}\.eyJ[\w-]{10,4000}\.[\w-]{10,2000}/g,/(:\/\/[^\s/:@]{0,200}:)[^\s/]{1,2000}(?=@)/g,
/(:\/\/)[\w-]{20,300}(?=(?::\*\*\*)?@)/g,/((?:[?&]|&amp;)(?:sig|signature|jwt|key|password|(?:\w{1,20}_)?(?:token|secret)|api_?key|X-(?:Amz|Goog)-(?:Signature|Credential|Security-Token))=)[^\s&"'`]{1,4000}/gi,
/(hooks\.slack\.com\/services\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]{20,300}/g,/(\bauthorization["']?[:=] ?["']?(?:bearer|basic|token) )[\w.+/=~-]{8,4000}/gi,
/(\bBearer )(?=[a-zA-Z._-]{0,60}\d)[\w.+/=~-]{20,4000}/g,/(\b(?:set-)?cookie["']?: ?["']?[\w.-]{1,60}=)[^\s;"']{16,4000}/gi,/((?:PASSWORD|PASSWD|SECRET|TOKEN|(?:API|ACCESS|PRIVATE|SECRET)_?KEY)=["']?|--password[= ]|;(?:Password|Pwd)=)(?![$%<{=-])[^\s"';&`]{4,4000}/g,
new RegExp(String.raw`(${SECRET_NAME}["']? ?[:=] ?["']?)(?=[a-z+/_-]{0,60}\d)(?=[\d+/_-]{0,60}[a-z])[\w+/-]{16,4000}={0,2}(?![\w(.])`,"gi"),/(-----BEGIN [A-Z ]{0,30}PRIVATE KEY(?: BLOCK)?-----)[\sA-Za-z0-9+/=\\]{16,10000}/g];
function redact(text){return SECRETS.reduce((result,pattern)=>result.replace(pattern,"$1***"),text)}export{redact};
