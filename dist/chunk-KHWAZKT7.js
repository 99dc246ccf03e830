import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{ADAPTERS,contains,within}from"./chunk-TCNF6QEW.js";import{suiteOfName}from"./chunk-LSDOS2HB.js";import{require_picomatch}from"./chunk-LMIHQTRP.js";
import{languageOf}from"./chunk-REW6PN3F.js";import{groupBy}from"./chunk-OEOKBICX.js";import{__toESM}from"./chunk-UALAOYTQ.js";var import_picomatch=__toESM(require_picomatch(),1);function assignTests(projects,files){let commands=projects.flatMap(({tests})=>tests);return[...groupBy(new Set(files),file=>commandFor(commands,file))].flatMap(
([command,group])=>command?[{command,files:group}]:[])}function commandFor(commands,file){let suite=suiteOfName(file)??"unit",able=commands.filter(command=>{let language=ADAPTERS[command.
runner].language,isBrowser=command.runner==="playwright"||command.runner==="cypress";return!contains(command.folder,file)||language&&language!==languageOf(file)?
!1:isBrowser?command.claims?command.claims.includes(file):/cypress\/|\.cy\./.test(file):command.runner!=="rspec"||file.endsWith("_spec.rb")}),merits=command=>[command.
folder.length,+(command.runner==="playwright"||command.runner==="cypress"),Number(command.runner!=="command"&&namesFile(command,file)),+((command.suite??suite)===
suite),+(command.suite===suite),+(command.runner!=="command")],ranked=able.map(command=>({command,merits:merits(command)}));return ranked.sort((a,b)=>b.merits.map(
(merit,index)=>merit-(a.merits[index]??0)).find(Boolean)??0),ranked[0]?.command}function namesFile({folder,targets},file){let covers=target=>{let full=within(folder,
target.replace(/\/?\.\.\.$/,""));return contains(full,file)||import_picomatch.default.isMatch(file,full)};return targets.length===0||targets.some(covers)}export{assignTests,namesFile};
