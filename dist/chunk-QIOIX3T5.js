import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{importGraph}from"./chunk-JDR3Y4GC.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import{isTestFile}from"./chunk-TOD2GIXV.js";async function testsFor(snapshot,config,paths){let reaching=await importGraph(snapshot).testsReaching(paths.filter(path=>snapshot.has(path))),mappings=Object.entries(
config.tests.map).map(([sources,tests])=>({applies:matchPaths([sources]),tests:snapshot.paths.filter(matchPaths(tests)).filter(file=>isTestFile(file)||tests.includes(
file))}));return new Map(paths.map(path=>{let mapped=mappings.flatMap(({applies,tests})=>applies(path)?tests:[]);return[path,[...new Set([...reaching.get(path)??
[],...mapped])]]}))}export{testsFor};
