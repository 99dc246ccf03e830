import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{languageOf}from"./chunk-REW6PN3F.js";var TEST_FILES={javascript:/[._-](test|spec|cy|e2e|e2e-spec|test-d|vitest|node-test)s?\.\w+$|(^|\/)(test|test[-_][^/]*)\.\w+$|(^|\/)(__tests?__|tests?|specs?|e2e|cypress\/integration)\//,
python:/(^|\/)(test_[^/]*|[^/]*_tests?|tests)\.py$|(^|\/)tests?\/(.*\/)?test[^/]*\.py$/,go:/_test\.go$/,java:/(Tests?|TestCase|IT)\.java$|(^|\/)src\/\w*[tT]est\w*\/|(^|\/)tests?\//,
ruby:/_(spec|test)\.rb$|(^|\/)(test|spec)_(?!helper)[^/]*\.rb$/,rust:/(^|\/)tests\/|(^|\/|_)tests?\.rs$/},TEST_SUPPORT=/(^|\/)(__tests?__|__mocks__|(\w+[-_])?tests|test|specs?|e2e|cypress|testing|test[-_]?(utils?|helpers?|support|lib|kit)|conftest\.py)(\/|\.\w+$|$)/i,
TYPE_TESTS=/[./-](test-d|types?\.(test|spec))\.tsx?$|(^|\/)(type[-_]?tests?|test[-_]?(types?|dts?)|typing)\//,SET_UP=/(^|\/)((vitest|jest|tests?)[.-]setup|setup[-.]?(tests?|vitest|jest)|(tests?|__tests__)\/setup|cypress\/support\/[^/]+)\.[cm]?[jt]sx?$/i,
SAMPLES=/(^|\/)(_{0,2}fixtures?_{0,2}|test[-_]?(data|fixtures)|__snapshots__|src\/test\/resources)\//,FOREIGN=/(^|\/)(node_modules|vendor|_vendor|vendored|third[-_]party|site-packages|dist|\.yarn|_{0,2}generated_{0,2})\/|^(build|target|out)\/|[._](min|bundle|gen|generated|pb|pb2|pb2_grpc)\.\w+$/,
GENERATED_HEADER=/@generated|\b(code|auto(matically)?)[- ]?generated\b|\bgenerated (by|from|code|file)\b|\bDO NOT EDIT\b/i;function isTestFile(path){let language=languageOf(
path);return language!==void 0&&TEST_FILES[language].test(path)&&!isForeign(path)&&!path.endsWith(".d.ts")}function isTestCode(path){return isTestFile(path)||TEST_SUPPORT.
test(path)||SAMPLES.test(path)||isSetUpFile(path)}function isTypeTestFile(path){return TYPE_TESTS.test(path)}function isSetUpFile(path){return SET_UP.test(path)}
function isForeign(path){return FOREIGN.test(path)||SAMPLES.test(path)}function isGenerated(text){return text.slice(0,1500).split(`
`).slice(0,20).some(line=>/^\s*(\/[/*]|[#*]|""")/.test(line)&&GENERATED_HEADER.test(line))}export{isTestFile,isTestCode,isTypeTestFile,isSetUpFile,isForeign,isGenerated};
