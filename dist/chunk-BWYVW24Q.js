import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{matchPaths}from"./chunk-AYX6HUNF.js";import{CONFIG_PATHS}from"./chunk-SISOH2OB.js";import{isTestCode}from"./chunk-TOD2GIXV.js";import{sum}from"./chunk-OEOKBICX.js";
import{plural,quote}from"./chunk-D5ADY23Y.js";var MAX_BYTES=10*2**20,UNSAFE_PART=/^(|\.+|\.git[. ]*|git~\d+|node_modules)$|[\\:\p{Cc}\p{Cf}]/iu,isMachinery=matchPaths([...CONFIG_PATHS,"/.github/{workflows,a\
ctions}","/.{circleci,buildkite,gitlab,gitea,forgejo,woodpecker,husky,githooks}",".{gitlab-ci,travis,drone}.{yml,yaml}","{azure,bitbucket}-pipelines.{yml,yaml}",
"jenkinsfile","codeowners",".git{modules,attributes}"]),isTestSetUp=matchPaths(["*test-plan*.md","{features,package,package-lock}.json","{vitest,jest,playwright\
}.{config,setup}.*","{pytest.ini,.rspec}"]),WRITES_ONLY_TESTS=new Set(["generate","reproduce"]),mayHoldMarkup=path=>/\.([jt]sx?|mjs|vue|html?)$/.test(path);function editablePaths(command,config,addsTestIds=!1){
let isProtected=matchPaths(config.patch.protected);return path=>!path.split("/").some(part=>UNSAFE_PART.test(part))&&!isMachinery(path.toLowerCase())&&!isProtected(
path)&&(!WRITES_ONLY_TESTS.has(command)||isTestCode(path)||isTestSetUp(path)||addsTestIds&&mayHoldMarkup(path))}function limitBreaches(command,commits,config,addsTestIds=!1){
let files=commits.flatMap(commit=>commit.files),paths=[...new Set(files.map(({path})=>path))],mayEdit=editablePaths(command,config,addsTestIds),irregular=files.
filter(({mode,base64})=>base64!==null&&!/^100(644|755)$/.test(mode)),bytes=sum(files.map(({base64})=>Buffer.byteLength(base64??"","base64"))),most=config.patch["\
max-files"];return[...paths.filter(path=>!mayEdit(path)).map(path=>`${quote(command)} may not change ${quote(path)}.`),...irregular.map(({path})=>`${quote(path)}\
 is not a regular file.`),...paths.length>most?[`It changes ${plural(paths.length,"file")}, and \`patch.max-files\` is ${most}.`]:[],...bytes>MAX_BYTES?[`Its fi\
les are over ${MAX_BYTES/2**20} MB.`]:[]]}export{mayHoldMarkup,editablePaths,limitBreaches};
