import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{isId,splitId}from"./chunk-MM4HMPT7.js";import{describeError}from"./chunk-S5QPUEZJ.js";import"./chunk-D5ADY23Y.js";import{__export}from"./chunk-UALAOYTQ.js";var AstNode=class{ruleType;subItems=new Map;constructor(ruleType){this.ruleType=ruleType}add(type,obj){let items=this.subItems.get(type);items===void 0&&(items=
[],this.subItems.set(type,items)),items.push(obj)}getSingle(ruleType){return(this.subItems.get(ruleType)||[])[0]}getItems(ruleType){return this.subItems.get(ruleType)||
[]}getToken(tokenType){return(this.subItems.get(tokenType)||[])[0]}getTokens(tokenType){return this.subItems.get(tokenType)||[]}};var GherkinException=class extends Error{errors;location;constructor(message){super(message);let actualProto=new.target.prototype;Object.setPrototypeOf?Object.setPrototypeOf(
this,actualProto):this.__proto__=actualProto}static _create(message,location){let column=location!=null?location.column||0:-1,m=`(${location!=null?location.line||
0:-1}:${column}): ${message}`,err=new this(m);return err.location=location,err}},ParserException=class _ParserException extends GherkinException{static create(message,line,column){
let err=new _ParserException(`(${line}:${column}): ${message}`);return err.location={line,column},err}},CompositeParserException=class _CompositeParserException extends GherkinException{static create(errors){
let message=`Parser errors:
${errors.map(e=>e.message).join(`
`)}`,err=new _CompositeParserException(message);return err.errors=errors,err}},AstBuilderException=class _AstBuilderException extends GherkinException{static create(message,location){
return _AstBuilderException._create(message,location)}},NoSuchLanguageException=class _NoSuchLanguageException extends GherkinException{static create(language,location){
let message=`Language not supported: ${language}`;return _NoSuchLanguageException._create(message,location)}};var UnexpectedTokenException=class _UnexpectedTokenException extends GherkinException{static create(token,expectedTokenTypes){let message=`expected: ${expectedTokenTypes.
join(", ")}, got '${token.getTokenValue().trim()}'`,location=tokenLocation(token);return _UnexpectedTokenException._create(message,location)}},UnexpectedEOFException=class _UnexpectedEOFException extends GherkinException{static create(token,expectedTokenTypes){
let message=`unexpected end of file, expected: ${expectedTokenTypes.join(", ")}`,location=tokenLocation(token);return _UnexpectedEOFException._create(message,location)}};
function tokenLocation(token){return token.location?.line&&token.line&&token.line.indent!==void 0?{line:token.location.line,column:token.line.indent+1}:token.location}var TokenScanner=class{makeToken;lineNumber=0;lines;constructor(source,makeToken){this.makeToken=makeToken,this.lines=source.split(/\r?\n/),this.lines.length>0&&
this.lines[this.lines.length-1].trim()===""&&this.lines.pop()}read(){let line=this.lines[this.lineNumber++],location={line:this.lineNumber};return this.makeToken(
line,location)}};var regexAstralSymbols=/[\uD800-\uDBFF][\uDC00-\uDFFF]/g;function countSymbols(s){return s.replace(regexAstralSymbols,"_").length}var GherkinLine=class{lineText;lineNumber;trimmedLineText;isEmpty;indent;column;text;constructor(lineText,lineNumber){this.lineText=lineText,this.lineNumber=lineNumber,
this.trimmedLineText=lineText.replace(/^\s+/g,""),this.isEmpty=this.trimmedLineText.length===0,this.indent=countSymbols(lineText)-countSymbols(this.trimmedLineText)}startsWith(prefix){
return this.trimmedLineText.indexOf(prefix)===0}startsWithTitleKeyword(keyword){return this.startsWith(`${keyword}:`)}match(regexp){return this.trimmedLineText.
match(regexp)}getLineText(indentToRemove){return indentToRemove<0||indentToRemove>this.indent?this.trimmedLineText:this.lineText.substring(indentToRemove)}getRestTrimmed(length){
return this.trimmedLineText.substring(length).trim()}getTableCells(){let cells=[],col=0,startCol=col+1,cell="",firstCell=!0;for(;col<this.trimmedLineText.length;){
let chr=this.trimmedLineText[col];if(col++,chr==="|"){if(firstCell)firstCell=!1;else{let trimmedLeft=cell.replace(/^[ \t\v\f\r\u0085\u00A0]*/g,""),trimmed=trimmedLeft.
replace(/[ \t\v\f\r\u0085\u00A0]*$/g,""),cellIndent=cell.length-trimmedLeft.length,span={column:this.indent+startCol+cellIndent,text:trimmed};cells.push(span)}cell=
"",startCol=col+1}else chr==="\\"?(chr=this.trimmedLineText[col],col+=1,chr==="n"?cell+=`
`:(chr!=="|"&&chr!=="\\"&&(cell+="\\"),cell+=chr)):cell+=chr}return cells}};var Token=class{line;location;isEof;matchedText;matchedType;matchedItems;matchedKeyword;matchedIndent;matchedGherkinDialect;matchedKeywordType;constructor(line,location){
this.line=line,this.location=location,this.isEof=!line}getTokenValue(){return this.isEof?"EOF":this.line.getLineText(-1)}},TokenType;(function(TokenType2){TokenType2[TokenType2.
None=0]="None",TokenType2[TokenType2.EOF=1]="EOF",TokenType2[TokenType2.Empty=2]="Empty",TokenType2[TokenType2.Comment=3]="Comment",TokenType2[TokenType2.TagLine=
4]="TagLine",TokenType2[TokenType2.FeatureLine=5]="FeatureLine",TokenType2[TokenType2.RuleLine=6]="RuleLine",TokenType2[TokenType2.BackgroundLine=7]="Background\
Line",TokenType2[TokenType2.ScenarioLine=8]="ScenarioLine",TokenType2[TokenType2.ExamplesLine=9]="ExamplesLine",TokenType2[TokenType2.StepLine=10]="StepLine",TokenType2[TokenType2.
DocStringSeparator=11]="DocStringSeparator",TokenType2[TokenType2.TableRow=12]="TableRow",TokenType2[TokenType2.Language=13]="Language",TokenType2[TokenType2.Other=
14]="Other"})(TokenType||(TokenType={}));var RuleType;(function(RuleType2){RuleType2[RuleType2.None=0]="None",RuleType2[RuleType2._EOF=1]="_EOF",RuleType2[RuleType2.
_Empty=2]="_Empty",RuleType2[RuleType2._Comment=3]="_Comment",RuleType2[RuleType2._TagLine=4]="_TagLine",RuleType2[RuleType2._FeatureLine=5]="_FeatureLine",RuleType2[RuleType2.
_RuleLine=6]="_RuleLine",RuleType2[RuleType2._BackgroundLine=7]="_BackgroundLine",RuleType2[RuleType2._ScenarioLine=8]="_ScenarioLine",RuleType2[RuleType2._ExamplesLine=
9]="_ExamplesLine",RuleType2[RuleType2._StepLine=10]="_StepLine",RuleType2[RuleType2._DocStringSeparator=11]="_DocStringSeparator",RuleType2[RuleType2._TableRow=
12]="_TableRow",RuleType2[RuleType2._Language=13]="_Language",RuleType2[RuleType2._Other=14]="_Other",RuleType2[RuleType2.GherkinDocument=15]="GherkinDocument",
RuleType2[RuleType2.Feature=16]="Feature",RuleType2[RuleType2.FeatureHeader=17]="FeatureHeader",RuleType2[RuleType2.Rule=18]="Rule",RuleType2[RuleType2.RuleHeader=
19]="RuleHeader",RuleType2[RuleType2.Background=20]="Background",RuleType2[RuleType2.ScenarioDefinition=21]="ScenarioDefinition",RuleType2[RuleType2.Scenario=22]=
"Scenario",RuleType2[RuleType2.ExamplesDefinition=23]="ExamplesDefinition",RuleType2[RuleType2.Examples=24]="Examples",RuleType2[RuleType2.ExamplesTable=25]="Ex\
amplesTable",RuleType2[RuleType2.Step=26]="Step",RuleType2[RuleType2.StepArg=27]="StepArg",RuleType2[RuleType2.DataTableAndMaybeDocString=28]="DataTableAndMaybe\
DocString",RuleType2[RuleType2.DocStringAndMaybeDataTable=29]="DocStringAndMaybeDataTable",RuleType2[RuleType2.DataTable=30]="DataTable",RuleType2[RuleType2.DocString=
31]="DocString",RuleType2[RuleType2.Tags=32]="Tags",RuleType2[RuleType2.DescriptionHelper=33]="DescriptionHelper",RuleType2[RuleType2.Description=34]="Descripti\
on"})(RuleType||(RuleType={}));var Parser=class{builder;tokenMatcher;stopAtFirstError=!1;context;constructor(builder,tokenMatcher){this.builder=builder,this.tokenMatcher=
tokenMatcher}parse(gherkinSource){let tokenScanner=new TokenScanner(gherkinSource,(line,location)=>{let gherkinLine=line==null?null:new GherkinLine(line,location.
line);return new Token(gherkinLine,location)});this.builder.reset(),this.tokenMatcher.reset(),this.context={tokenScanner,tokenQueue:[],errors:[]},this.startRule(
this.context,RuleType.GherkinDocument);let state=0,token=null;for(;token=this.readToken(this.context),state=this.matchToken(state,token,this.context),!token.isEof;)
;if(this.endRule(this.context),this.context.errors.length>0)throw CompositeParserException.create(this.context.errors);return this.getResult()}addError(context,error){
if(!context.errors.map(e=>e.message).includes(error.message)&&(context.errors.push(error),context.errors.length>10))throw CompositeParserException.create(context.
errors)}startRule(context,ruleType){this.handleAstError(context,()=>this.builder.startRule(ruleType))}endRule(context){this.handleAstError(context,()=>this.builder.
endRule())}build(context,token){this.handleAstError(context,()=>this.builder.build(token))}getResult(){return this.builder.getResult()}handleAstError(context,action){
this.handleExternalError(context,!0,action)}handleExternalError(context,defaultValue,action){if(this.stopAtFirstError)return action();try{return action()}catch(e){
if(e instanceof CompositeParserException)e.errors.forEach(error=>this.addError(context,error));else if(e instanceof ParserException||e instanceof AstBuilderException||
e instanceof UnexpectedTokenException||e instanceof NoSuchLanguageException)this.addError(context,e);else throw e}return defaultValue}readToken(context){return context.
tokenQueue.length>0?context.tokenQueue.shift():context.tokenScanner.read()}matchToken(state,token,context){switch(state){case 0:return this.matchTokenAt_0(token,
context);case 1:return this.matchTokenAt_1(token,context);case 2:return this.matchTokenAt_2(token,context);case 3:return this.matchTokenAt_3(token,context);case 4:
return this.matchTokenAt_4(token,context);case 5:return this.matchTokenAt_5(token,context);case 6:return this.matchTokenAt_6(token,context);case 7:return this.matchTokenAt_7(
token,context);case 8:return this.matchTokenAt_8(token,context);case 9:return this.matchTokenAt_9(token,context);case 10:return this.matchTokenAt_10(token,context);case 11:
return this.matchTokenAt_11(token,context);case 12:return this.matchTokenAt_12(token,context);case 13:return this.matchTokenAt_13(token,context);case 14:return this.
matchTokenAt_14(token,context);case 15:return this.matchTokenAt_15(token,context);case 16:return this.matchTokenAt_16(token,context);case 17:return this.matchTokenAt_17(
token,context);case 18:return this.matchTokenAt_18(token,context);case 19:return this.matchTokenAt_19(token,context);case 20:return this.matchTokenAt_20(token,context);case 21:
return this.matchTokenAt_21(token,context);case 22:return this.matchTokenAt_22(token,context);case 23:return this.matchTokenAt_23(token,context);case 24:return this.
matchTokenAt_24(token,context);case 25:return this.matchTokenAt_25(token,context);case 26:return this.matchTokenAt_26(token,context);case 27:return this.matchTokenAt_27(
token,context);case 28:return this.matchTokenAt_28(token,context);case 29:return this.matchTokenAt_29(token,context);case 30:return this.matchTokenAt_30(token,context);case 31:
return this.matchTokenAt_31(token,context);case 32:return this.matchTokenAt_32(token,context);case 33:return this.matchTokenAt_33(token,context);case 34:return this.
matchTokenAt_34(token,context);case 35:return this.matchTokenAt_35(token,context);case 36:return this.matchTokenAt_36(token,context);case 37:return this.matchTokenAt_37(
token,context);case 38:return this.matchTokenAt_38(token,context);case 39:return this.matchTokenAt_39(token,context);case 40:return this.matchTokenAt_40(token,context);case 41:
return this.matchTokenAt_41(token,context);case 43:return this.matchTokenAt_43(token,context);case 44:return this.matchTokenAt_44(token,context);case 45:return this.
matchTokenAt_45(token,context);case 46:return this.matchTokenAt_46(token,context);case 47:return this.matchTokenAt_47(token,context);case 48:return this.matchTokenAt_48(
token,context);case 49:return this.matchTokenAt_49(token,context);case 50:return this.matchTokenAt_50(token,context);case 51:return this.matchTokenAt_51(token,context);case 52:
return this.matchTokenAt_52(token,context);case 53:return this.matchTokenAt_53(token,context);case 54:return this.matchTokenAt_54(token,context);default:throw new Error(
"Unknown state: "+state)}}matchTokenAt_0(token,context){if(this.match_EOF(context,token))return this.build(context,token),42;if(this.match_Language(context,token))
return this.startRule(context,RuleType.Feature),this.startRule(context,RuleType.FeatureHeader),this.build(context,token),1;if(this.match_TagLine(context,token))
return this.startRule(context,RuleType.Feature),this.startRule(context,RuleType.FeatureHeader),this.startRule(context,RuleType.Tags),this.build(context,token),2;
if(this.match_FeatureLine(context,token))return this.startRule(context,RuleType.Feature),this.startRule(context,RuleType.FeatureHeader),this.build(context,token),
3;if(this.match_Comment(context,token))return this.build(context,token),0;if(this.match_Empty(context,token))return this.build(context,token),0;let expectedTokens=[
"#EOF","#Language","#TagLine","#FeatureLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),0}matchTokenAt_1(token,context){if(this.match_TagLine(context,
token))return this.startRule(context,RuleType.Tags),this.build(context,token),2;if(this.match_FeatureLine(context,token))return this.build(context,token),3;if(this.
match_Comment(context,token))return this.build(context,token),1;if(this.match_Empty(context,token))return this.build(context,token),1;let expectedTokens=["#TagL\
ine","#FeatureLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);
if(this.stopAtFirstError)throw error;return this.addError(context,error),1}matchTokenAt_2(token,context){if(this.match_TagLine(context,token))return this.build(
context,token),2;if(this.match_FeatureLine(context,token))return this.endRule(context),this.build(context,token),3;if(this.match_Comment(context,token))return this.
build(context,token),2;if(this.match_Empty(context,token))return this.build(context,token),2;let expectedTokens=["#TagLine","#FeatureLine","#Comment","#Empty"],
error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;
return this.addError(context,error),2}matchTokenAt_3(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.build(
context,token),42;if(this.match_Empty(context,token))return this.build(context,token),3;if(this.match_Comment(context,token))return this.startRule(context,RuleType.
Description),this.build(context,token),4;if(this.match_BackgroundLine(context,token))return this.endRule(context),this.startRule(context,RuleType.Background),this.
build(context,token),5;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),
this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.startRule(context,RuleType.
Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.
endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(
context,token))return this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.
match_Other(context,token))return this.startRule(context,RuleType.Description),this.build(context,token),4;let expectedTokens=["#EOF","#Empty","#Comment","#Back\
groundLine","#TagLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(
token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),3}matchTokenAt_4(token,context){if(this.match_EOF(context,token))
return this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Comment(context,token))return this.build(context,
token),4;if(this.match_BackgroundLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Background),this.build(context,
token),5;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.
ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(
context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.
match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,
RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.build(context,token),4;let expectedTokens=[
"#EOF","#Comment","#BackgroundLine","#TagLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),4}matchTokenAt_5(token,context){if(this.match_EOF(context,
token))return this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Empty(context,token))return this.build(context,token),5;if(this.
match_Comment(context,token))return this.startRule(context,RuleType.Description),this.build(context,token),6;if(this.match_StepLine(context,token))return this.startRule(
context,RuleType.Step),this.build(context,token),7;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.startRule(
context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(
context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.
match_ScenarioLine(context,token))return this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.
build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.
RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.startRule(context,RuleType.Description),this.build(context,token),6;let expectedTokens=[
"#EOF","#Empty","#Comment","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),5}matchTokenAt_6(token,context){if(this.match_EOF(context,
token))return this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Comment(context,token))return this.build(
context,token),6;if(this.match_StepLine(context,token))return this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),7;if(this.match_TagLine(
context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(
context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,
token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(
context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.build(context,token),6;let expectedTokens=["#EOF","#Com\
ment","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),6}matchTokenAt_7(token,context){if(this.match_EOF(context,
token))return this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.startRule(
context,RuleType.DataTable),this.build(context,token),8;if(this.match_DocStringSeparator(context,token))return this.startRule(context,RuleType.DocString),this.build(
context,token),52;if(this.match_StepLine(context,token))return this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),7;if(this.match_TagLine(
context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(
context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,
token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(
context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),7;if(this.match_Empty(context,token))
return this.build(context,token),7;let expectedTokens=["#EOF","#TableRow","#DocStringSeparator","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Comment","#\
Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;
return this.addError(context,error),7}matchTokenAt_8(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(
context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.build(context,token),8;if(this.match_DocStringSeparator(
context,token))return this.endRule(context),this.startRule(context,RuleType.DocString),this.build(context,token),9;if(this.match_StepLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),7;if(this.match_TagLine(context,token)&&this.lookahead_0(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,
RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,
RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(
context,token),8;if(this.match_Empty(context,token))return this.build(context,token),8;let expectedTokens=["#EOF","#TableRow","#DocStringSeparator","#StepLine",
"#TagLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(
token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),8}matchTokenAt_9(token,context){if(this.match_DocStringSeparator(
context,token))return this.build(context,token),10;if(this.match_Other(context,token))return this.build(context,token),9;let expectedTokens=["#DocStringSeparato\
r","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)
throw error;return this.addError(context,error),9}matchTokenAt_10(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_StepLine(context,token))return this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.Step),this.build(context,token),7;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),
11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),
12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),10;if(this.match_Empty(context,token))
return this.build(context,token),10;let expectedTokens=["#EOF","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),10}matchTokenAt_11(token,context){
if(this.match_TagLine(context,token))return this.build(context,token),11;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.startRule(context,
RuleType.Scenario),this.build(context,token),12;if(this.match_Comment(context,token))return this.build(context,token),11;if(this.match_Empty(context,token))return this.
build(context,token),11;let expectedTokens=["#TagLine","#ScenarioLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):
UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),11}matchTokenAt_12(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Empty(context,
token))return this.build(context,token),12;if(this.match_Comment(context,token))return this.startRule(context,RuleType.Description),this.build(context,token),13;
if(this.match_StepLine(context,token))return this.startRule(context,RuleType.Step),this.build(context,token),14;if(this.match_TagLine(context,token)&&this.lookahead_1(
context,token))return this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),18;if(this.match_TagLine(
context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(
context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,
token))return this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),19;if(this.match_ScenarioLine(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),
this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.
startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.startRule(context,RuleType.Description),this.
build(context,token),13;let expectedTokens=["#EOF","#Empty","#Comment","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Other"],error=token.
isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.
addError(context,error),12}matchTokenAt_13(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.build(context,token),42;if(this.match_Comment(context,token))return this.build(context,token),13;if(this.match_StepLine(context,token))
return this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),14;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))
return this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),18;if(this.match_TagLine(
context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),
this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.
endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),
22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),
this.build(context,token),19;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.
match_Other(context,token))return this.build(context,token),13;let expectedTokens=["#EOF","#Comment","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#Ru\
leLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)
throw error;return this.addError(context,error),13}matchTokenAt_14(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.startRule(context,RuleType.DataTable),
this.build(context,token),15;if(this.match_DocStringSeparator(context,token))return this.startRule(context,RuleType.DocString),this.build(context,token),49;if(this.
match_StepLine(context,token))return this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),14;if(this.match_TagLine(context,token)&&
this.lookahead_1(context,token))return this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(
context,token),18;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,
RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),
this.startRule(context,RuleType.Examples),this.build(context,token),19;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),14;if(this.match_Empty(context,token))return this.build(context,
token),14;let expectedTokens=["#EOF","#TableRow","#DocStringSeparator","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.
isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.
addError(context,error),14}matchTokenAt_15(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.build(context,token),15;if(this.match_DocStringSeparator(
context,token))return this.endRule(context),this.startRule(context,RuleType.DocString),this.build(context,token),16;if(this.match_StepLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),14;if(this.match_TagLine(context,token)&&this.lookahead_1(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.
build(context,token),18;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),19;if(this.match_ScenarioLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),
this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.
match_Comment(context,token))return this.build(context,token),15;if(this.match_Empty(context,token))return this.build(context,token),15;let expectedTokens=["#EO\
F","#TableRow","#DocStringSeparator","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),15}matchTokenAt_16(token,context){
if(this.match_DocStringSeparator(context,token))return this.build(context,token),17;if(this.match_Other(context,token))return this.build(context,token),16;let expectedTokens=[
"#DocStringSeparator","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.
stopAtFirstError)throw error;return this.addError(context,error),16}matchTokenAt_17(token,context){if(this.match_EOF(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_StepLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),14;if(this.match_TagLine(context,token)&&this.lookahead_1(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.
build(context,token),18;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),19;if(this.match_ScenarioLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),
this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.
match_Comment(context,token))return this.build(context,token),17;if(this.match_Empty(context,token))return this.build(context,token),17;let expectedTokens=["#EO\
F","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):
UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),17}matchTokenAt_18(token,context){
if(this.match_TagLine(context,token))return this.build(context,token),18;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.startRule(context,
RuleType.Examples),this.build(context,token),19;if(this.match_Comment(context,token))return this.build(context,token),18;if(this.match_Empty(context,token))return this.
build(context,token),18;let expectedTokens=["#TagLine","#ExamplesLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):
UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),18}matchTokenAt_19(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(
context,token),42;if(this.match_Empty(context,token))return this.build(context,token),19;if(this.match_Comment(context,token))return this.startRule(context,RuleType.
Description),this.build(context,token),20;if(this.match_TableRow(context,token))return this.startRule(context,RuleType.ExamplesTable),this.build(context,token),
21;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),
this.startRule(context,RuleType.Tags),this.build(context,token),18;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.
build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),
this.build(context,token),19;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))
return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.
RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.startRule(context,RuleType.Description),this.build(context,token),20;let expectedTokens=[
"#EOF","#Empty","#Comment","#TableRow","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):
UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),19}matchTokenAt_20(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(
context),this.build(context,token),42;if(this.match_Comment(context,token))return this.build(context,token),20;if(this.match_TableRow(context,token))return this.
endRule(context),this.startRule(context,RuleType.ExamplesTable),this.build(context,token),21;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))
return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),
this.build(context,token),18;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(
context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,
token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,
RuleType.Examples),this.build(context,token),19;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),
12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.build(context,
token),20;let expectedTokens=["#EOF","#Comment","#TableRow","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),20}matchTokenAt_21(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(
context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.build(context,token),21;if(this.match_TagLine(context,token)&&this.lookahead_1(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,
RuleType.Tags),this.build(context,token),18;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.
build(context,token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),
22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),
this.startRule(context,RuleType.Examples),this.build(context,token),19;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),
this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,
token))return this.build(context,token),21;if(this.match_Empty(context,token))return this.build(context,token),21;let expectedTokens=["#EOF","#TableRow","#TagLi\
ne","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),21}matchTokenAt_22(token,context){if(this.match_TagLine(context,
token))return this.build(context,token),22;if(this.match_RuleLine(context,token))return this.endRule(context),this.build(context,token),23;if(this.match_Comment(
context,token))return this.build(context,token),22;if(this.match_Empty(context,token))return this.build(context,token),22;let expectedTokens=["#TagLine","#RuleL\
ine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)
throw error;return this.addError(context,error),22}matchTokenAt_23(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.build(context,token),42;if(this.match_Empty(context,token))return this.build(context,token),23;if(this.match_Comment(context,token))return this.
startRule(context,RuleType.Description),this.build(context,token),24;if(this.match_BackgroundLine(context,token))return this.endRule(context),this.startRule(context,
RuleType.Background),this.build(context,token),25;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.startRule(
context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(
context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(
context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,
RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.startRule(context,RuleType.
Description),this.build(context,token),24;let expectedTokens=["#EOF","#Empty","#Comment","#BackgroundLine","#TagLine","#ScenarioLine","#RuleLine","#Other"],error=token.
isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.
addError(context,error),23}matchTokenAt_24(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.build(context,token),42;if(this.match_Comment(context,token))return this.build(context,token),24;if(this.match_BackgroundLine(context,
token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Background),this.build(context,token),25;if(this.match_TagLine(context,
token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,
RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),
this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.build(context,token),24;let expectedTokens=[
"#EOF","#Comment","#BackgroundLine","#TagLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),24}matchTokenAt_25(token,context){if(this.match_EOF(context,
token))return this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Empty(context,token))return this.build(
context,token),25;if(this.match_Comment(context,token))return this.startRule(context,RuleType.Description),this.build(context,token),26;if(this.match_StepLine(context,
token))return this.startRule(context,RuleType.Step),this.build(context,token),27;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.
endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,
token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,
RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),
this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.startRule(
context,RuleType.Description),this.build(context,token),26;let expectedTokens=["#EOF","#Empty","#Comment","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#O\
ther"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;
return this.addError(context,error),25}matchTokenAt_26(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(
context),this.endRule(context),this.build(context,token),42;if(this.match_Comment(context,token))return this.build(context,token),26;if(this.match_StepLine(context,
token))return this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),27;if(this.match_TagLine(context,token)&&this.lookahead_0(context,
token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,
token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.
startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),32;
if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.build(context,token),26;let expectedTokens=["#EOF","#Co\
mment","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),26}matchTokenAt_27(token,context){if(this.match_EOF(context,
token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,
token))return this.startRule(context,RuleType.DataTable),this.build(context,token),28;if(this.match_DocStringSeparator(context,token))return this.startRule(context,
RuleType.DocString),this.build(context,token),46;if(this.match_StepLine(context,token))return this.endRule(context),this.startRule(context,RuleType.Step),this.build(
context,token),27;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),
this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),
this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,
token))return this.build(context,token),27;if(this.match_Empty(context,token))return this.build(context,token),27;let expectedTokens=["#EOF","#TableRow","#DocSt\
ringSeparator","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),27}matchTokenAt_28(token,context){if(this.match_EOF(context,
token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.
match_TableRow(context,token))return this.build(context,token),28;if(this.match_DocStringSeparator(context,token))return this.endRule(context),this.startRule(context,
RuleType.DocString),this.build(context,token),29;if(this.match_StepLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Step),this.build(context,token),27;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),
32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.
Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),28;if(this.
match_Empty(context,token))return this.build(context,token),28;let expectedTokens=["#EOF","#TableRow","#DocStringSeparator","#StepLine","#TagLine","#ScenarioLin\
e","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);
if(this.stopAtFirstError)throw error;return this.addError(context,error),28}matchTokenAt_29(token,context){if(this.match_DocStringSeparator(context,token))return this.
build(context,token),30;if(this.match_Other(context,token))return this.build(context,token),29;let expectedTokens=["#DocStringSeparator","#Other"],error=token.isEof?
UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(
context,error),29}matchTokenAt_30(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.
endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_StepLine(context,token))return this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.Step),this.build(context,token),27;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),
31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.
Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.
build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(
context,token),30;if(this.match_Empty(context,token))return this.build(context,token),30;let expectedTokens=["#EOF","#StepLine","#TagLine","#ScenarioLine","#Rul\
eLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.
stopAtFirstError)throw error;return this.addError(context,error),30}matchTokenAt_31(token,context){if(this.match_TagLine(context,token))return this.build(context,
token),31;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.
match_Comment(context,token))return this.build(context,token),31;if(this.match_Empty(context,token))return this.build(context,token),31;let expectedTokens=["#Ta\
gLine","#ScenarioLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);
if(this.stopAtFirstError)throw error;return this.addError(context,error),31}matchTokenAt_32(token,context){if(this.match_EOF(context,token))return this.endRule(
context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Empty(context,token))return this.build(context,
token),32;if(this.match_Comment(context,token))return this.startRule(context,RuleType.Description),this.build(context,token),33;if(this.match_StepLine(context,token))
return this.startRule(context,RuleType.Step),this.build(context,token),34;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))return this.startRule(
context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),38;if(this.match_TagLine(context,token)&&this.lookahead_0(context,
token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,
token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.
startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.
startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),39;if(this.match_ScenarioLine(context,token))
return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,
token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.
startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.startRule(context,RuleType.Description),this.
build(context,token),33;let expectedTokens=["#EOF","#Empty","#Comment","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Other"],error=token.
isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.
addError(context,error),32}matchTokenAt_33(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Comment(context,token))return this.build(context,token),33;if(this.match_StepLine(
context,token))return this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),34;if(this.match_TagLine(context,token)&&this.lookahead_1(
context,token))return this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),
38;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(
context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.
startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.startRule(context,RuleType.
ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),39;if(this.match_ScenarioLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),
32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.
Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.build(context,token),33;let expectedTokens=[
"#EOF","#Comment","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):
UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),33}matchTokenAt_34(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(
context,token),42;if(this.match_TableRow(context,token))return this.startRule(context,RuleType.DataTable),this.build(context,token),35;if(this.match_DocStringSeparator(
context,token))return this.startRule(context,RuleType.DocString),this.build(context,token),43;if(this.match_StepLine(context,token))return this.endRule(context),
this.startRule(context,RuleType.Step),this.build(context,token),34;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))return this.endRule(context),
this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),38;if(this.match_TagLine(context,token)&&this.
lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(
context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,
token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.
Examples),this.build(context,token),39;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(
context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.
build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),34;if(this.match_Empty(context,token))return this.build(context,token),
34;let expectedTokens=["#EOF","#TableRow","#DocStringSeparator","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.
isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.
addError(context,error),34}matchTokenAt_35(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.build(context,token),
35;if(this.match_DocStringSeparator(context,token))return this.endRule(context),this.startRule(context,RuleType.DocString),this.build(context,token),36;if(this.
match_StepLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),34;if(this.match_TagLine(
context,token)&&this.lookahead_1(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(
context,RuleType.Tags),this.build(context,token),38;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(
context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,
token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),
this.build(context,token),39;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))
return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.
startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),35;if(this.match_Empty(
context,token))return this.build(context,token),35;let expectedTokens=["#EOF","#TableRow","#DocStringSeparator","#StepLine","#TagLine","#ExamplesLine","#Scenari\
oLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);
if(this.stopAtFirstError)throw error;return this.addError(context,error),35}matchTokenAt_36(token,context){if(this.match_DocStringSeparator(context,token))return this.
build(context,token),37;if(this.match_Other(context,token))return this.build(context,token),36;let expectedTokens=["#DocStringSeparator","#Other"],error=token.isEof?
UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(
context,error),36}matchTokenAt_37(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.
endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_StepLine(context,token))return this.endRule(context),this.
endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),34;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),38;if(this.
match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,
RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.
endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),39;if(this.match_ScenarioLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),
this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,
token),23;if(this.match_Comment(context,token))return this.build(context,token),37;if(this.match_Empty(context,token))return this.build(context,token),37;let expectedTokens=[
"#EOF","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):
UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),37}matchTokenAt_38(token,context){
if(this.match_TagLine(context,token))return this.build(context,token),38;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.startRule(context,
RuleType.Examples),this.build(context,token),39;if(this.match_Comment(context,token))return this.build(context,token),38;if(this.match_Empty(context,token))return this.
build(context,token),38;let expectedTokens=["#TagLine","#ExamplesLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):
UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),38}matchTokenAt_39(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(
context),this.build(context,token),42;if(this.match_Empty(context,token))return this.build(context,token),39;if(this.match_Comment(context,token))return this.startRule(
context,RuleType.Description),this.build(context,token),40;if(this.match_TableRow(context,token))return this.startRule(context,RuleType.ExamplesTable),this.build(
context,token),41;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),38;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))
return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(
context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),
this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),
this.startRule(context,RuleType.Examples),this.build(context,token),39;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),
32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.startRule(
context,RuleType.Description),this.build(context,token),40;let expectedTokens=["#EOF","#Empty","#Comment","#TableRow","#TagLine","#ExamplesLine","#ScenarioLine",
"#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)
throw error;return this.addError(context,error),39}matchTokenAt_40(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_Comment(
context,token))return this.build(context,token),40;if(this.match_TableRow(context,token))return this.endRule(context),this.startRule(context,RuleType.ExamplesTable),
this.build(context,token),41;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))return this.endRule(context),this.endRule(context),this.endRule(
context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),38;if(this.match_TagLine(context,token)&&
this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(
context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.
startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.
build(context,token),39;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Other(context,token))return this.build(context,token),
40;let expectedTokens=["#EOF","#Comment","#TableRow","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Other"],error=token.isEof?UnexpectedEOFException.create(
token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),40}matchTokenAt_41(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(
context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.build(context,token),41;if(this.match_TagLine(context,
token)&&this.lookahead_1(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),
this.startRule(context,RuleType.Tags),this.build(context,token),38;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,
RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(
context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.
Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),39;if(this.match_ScenarioLine(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.
startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.
endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),41;if(this.match_Empty(context,token))return this.build(context,
token),41;let expectedTokens=["#EOF","#TableRow","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),41}matchTokenAt_43(token,context){
if(this.match_DocStringSeparator(context,token))return this.build(context,token),44;if(this.match_Other(context,token))return this.build(context,token),43;let expectedTokens=[
"#DocStringSeparator","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.
stopAtFirstError)throw error;return this.addError(context,error),43}matchTokenAt_44(token,context){if(this.match_EOF(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(
context,token))return this.endRule(context),this.startRule(context,RuleType.DataTable),this.build(context,token),45;if(this.match_StepLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),34;if(this.match_TagLine(context,token)&&this.lookahead_1(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.
build(context,token),38;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.
Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),39;
if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),44;if(this.match_Empty(context,token))return this.build(context,
token),44;let expectedTokens=["#EOF","#TableRow","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),44}matchTokenAt_45(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(
context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.build(context,token),45;if(this.match_StepLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),34;if(this.match_TagLine(context,token)&&this.lookahead_1(
context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.
build(context,token),38;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.
Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),39;
if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),45;if(this.match_Empty(context,token))return this.build(context,
token),45;let expectedTokens=["#EOF","#TableRow","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),45}matchTokenAt_46(token,context){
if(this.match_DocStringSeparator(context,token))return this.build(context,token),47;if(this.match_Other(context,token))return this.build(context,token),46;let expectedTokens=[
"#DocStringSeparator","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.
stopAtFirstError)throw error;return this.addError(context,error),46}matchTokenAt_47(token,context){if(this.match_EOF(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.
endRule(context),this.startRule(context,RuleType.DataTable),this.build(context,token),48;if(this.match_StepLine(context,token))return this.endRule(context),this.
endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),27;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(
context,token),31;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(
context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,
RuleType.Scenario),this.build(context,token),32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.
endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))
return this.build(context,token),47;if(this.match_Empty(context,token))return this.build(context,token),47;let expectedTokens=["#EOF","#TableRow","#StepLine","#\
TagLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(
token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),47}matchTokenAt_48(token,context){if(this.match_EOF(context,token))
return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(
context,token))return this.build(context,token),48;if(this.match_StepLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Step),this.build(context,token),27;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),31;if(this.match_TagLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),
32;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.
Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),48;if(this.
match_Empty(context,token))return this.build(context,token),48;let expectedTokens=["#EOF","#TableRow","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Comme\
nt","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)
throw error;return this.addError(context,error),48}matchTokenAt_49(token,context){if(this.match_DocStringSeparator(context,token))return this.build(context,token),
50;if(this.match_Other(context,token))return this.build(context,token),49;let expectedTokens=["#DocStringSeparator","#Other"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),49}matchTokenAt_50(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(
context,token),42;if(this.match_TableRow(context,token))return this.endRule(context),this.startRule(context,RuleType.DataTable),this.build(context,token),51;if(this.
match_StepLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),14;if(this.match_TagLine(
context,token)&&this.lookahead_1(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(
context,RuleType.Tags),this.build(context,token),18;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(
context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,
token),11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,
token))return this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(
context,token),19;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),50;if(this.match_Empty(context,token))return this.build(context,
token),50;let expectedTokens=["#EOF","#TableRow","#StepLine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),50}matchTokenAt_51(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(
context,token),42;if(this.match_TableRow(context,token))return this.build(context,token),51;if(this.match_StepLine(context,token))return this.endRule(context),this.
endRule(context),this.startRule(context,RuleType.Step),this.build(context,token),14;if(this.match_TagLine(context,token)&&this.lookahead_1(context,token))return this.
endRule(context),this.endRule(context),this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),18;if(this.
match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(context,token))return this.
endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ExamplesLine(context,token))return this.endRule(context),this.endRule(context),
this.startRule(context,RuleType.ExamplesDefinition),this.startRule(context,RuleType.Examples),this.build(context,token),19;if(this.match_ScenarioLine(context,token))
return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(
context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,
token))return this.build(context,token),51;if(this.match_Empty(context,token))return this.build(context,token),51;let expectedTokens=["#EOF","#TableRow","#StepL\
ine","#TagLine","#ExamplesLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.
create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),51}matchTokenAt_52(token,context){if(this.match_DocStringSeparator(
context,token))return this.build(context,token),53;if(this.match_Other(context,token))return this.build(context,token),52;let expectedTokens=["#DocStringSeparat\
or","#Other"],error=token.isEof?UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)
throw error;return this.addError(context,error),52}matchTokenAt_53(token,context){if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.match_TableRow(context,token))return this.endRule(context),this.startRule(context,
RuleType.DataTable),this.build(context,token),54;if(this.match_StepLine(context,token))return this.endRule(context),this.endRule(context),this.startRule(context,
RuleType.Step),this.build(context,token),7;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),11;if(this.match_TagLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),this.endRule(context),
this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),12;if(this.match_RuleLine(
context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(context,RuleType.RuleHeader),
this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),53;if(this.match_Empty(context,token))return this.build(context,
token),53;let expectedTokens=["#EOF","#TableRow","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?UnexpectedEOFException.
create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(context,error),53}matchTokenAt_54(token,context){
if(this.match_EOF(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.endRule(context),this.build(context,token),42;if(this.
match_TableRow(context,token))return this.build(context,token),54;if(this.match_StepLine(context,token))return this.endRule(context),this.endRule(context),this.
startRule(context,RuleType.Step),this.build(context,token),7;if(this.match_TagLine(context,token)&&this.lookahead_0(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Tags),this.build(context,token),
11;if(this.match_TagLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.startRule(context,RuleType.Tags),this.build(context,token),22;if(this.match_ScenarioLine(context,token))return this.endRule(context),
this.endRule(context),this.endRule(context),this.startRule(context,RuleType.ScenarioDefinition),this.startRule(context,RuleType.Scenario),this.build(context,token),
12;if(this.match_RuleLine(context,token))return this.endRule(context),this.endRule(context),this.endRule(context),this.startRule(context,RuleType.Rule),this.startRule(
context,RuleType.RuleHeader),this.build(context,token),23;if(this.match_Comment(context,token))return this.build(context,token),54;if(this.match_Empty(context,token))
return this.build(context,token),54;let expectedTokens=["#EOF","#TableRow","#StepLine","#TagLine","#ScenarioLine","#RuleLine","#Comment","#Empty"],error=token.isEof?
UnexpectedEOFException.create(token,expectedTokens):UnexpectedTokenException.create(token,expectedTokens);if(this.stopAtFirstError)throw error;return this.addError(
context,error),54}match_EOF(context,token){return this.handleExternalError(context,!1,()=>this.tokenMatcher.match_EOF(token))}match_Empty(context,token){return token.
isEof?!1:this.handleExternalError(context,!1,()=>this.tokenMatcher.match_Empty(token))}match_Comment(context,token){return token.isEof?!1:this.handleExternalError(
context,!1,()=>this.tokenMatcher.match_Comment(token))}match_TagLine(context,token){return token.isEof?!1:this.handleExternalError(context,!1,()=>this.tokenMatcher.
match_TagLine(token))}match_FeatureLine(context,token){return token.isEof?!1:this.handleExternalError(context,!1,()=>this.tokenMatcher.match_FeatureLine(token))}match_RuleLine(context,token){
return token.isEof?!1:this.handleExternalError(context,!1,()=>this.tokenMatcher.match_RuleLine(token))}match_BackgroundLine(context,token){return token.isEof?!1:
this.handleExternalError(context,!1,()=>this.tokenMatcher.match_BackgroundLine(token))}match_ScenarioLine(context,token){return token.isEof?!1:this.handleExternalError(
context,!1,()=>this.tokenMatcher.match_ScenarioLine(token))}match_ExamplesLine(context,token){return token.isEof?!1:this.handleExternalError(context,!1,()=>this.
tokenMatcher.match_ExamplesLine(token))}match_StepLine(context,token){return token.isEof?!1:this.handleExternalError(context,!1,()=>this.tokenMatcher.match_StepLine(
token))}match_DocStringSeparator(context,token){return token.isEof?!1:this.handleExternalError(context,!1,()=>this.tokenMatcher.match_DocStringSeparator(token))}match_TableRow(context,token){
return token.isEof?!1:this.handleExternalError(context,!1,()=>this.tokenMatcher.match_TableRow(token))}match_Language(context,token){return token.isEof?!1:this.
handleExternalError(context,!1,()=>this.tokenMatcher.match_Language(token))}match_Other(context,token){return token.isEof?!1:this.handleExternalError(context,!1,
()=>this.tokenMatcher.match_Other(token))}lookahead_0(context,currentToken){let token,queue=[],match=!1;do if(token=this.readToken(this.context),queue.push(token),
this.match_ScenarioLine(context,token)){match=!0;break}while(this.match_Empty(context,token)||this.match_Comment(context,token)||this.match_TagLine(context,token));
return context.tokenQueue=context.tokenQueue.concat(queue),match}lookahead_1(context,currentToken){let token,queue=[],match=!1;do if(token=this.readToken(this.context),
queue.push(token),this.match_ExamplesLine(context,token)){match=!0;break}while(this.match_Empty(context,token)||this.match_Comment(context,token)||this.match_TagLine(
context,token));return context.tokenQueue=context.tokenQueue.concat(queue),match}};var AstBuilder=class{stack;comments;newId;constructor(newId){if(this.newId=newId,!newId)throw new Error("No newId");this.reset()}reset(){this.stack=[new AstNode(
RuleType.None)],this.comments=[]}startRule(ruleType){this.stack.push(new AstNode(ruleType))}endRule(){let node=this.stack.pop(),transformedNode=this.transformNode(
node);this.currentNode().add(node.ruleType,transformedNode)}build(token){token.matchedType===TokenType.Comment?this.comments.push({location:this.getLocation(token),
text:token.matchedText}):this.currentNode().add(token.matchedType,token)}getResult(){return this.currentNode().getSingle(RuleType.GherkinDocument)}currentNode(){
return this.stack[this.stack.length-1]}getLocation(token,column){return column?{line:token.location.line,column}:token.location}getTags(node){let tags=[],tagsNode=node.
getSingle(RuleType.Tags);if(!tagsNode)return tags;let tokens=tagsNode.getTokens(TokenType.TagLine);for(let token of tokens)for(let tagItem of token.matchedItems)
tags.push({location:this.getLocation(token,tagItem.column),name:tagItem.text,id:this.newId()});return tags}getCells(tableRowToken){return tableRowToken.matchedItems.
map(cellItem=>({location:this.getLocation(tableRowToken,cellItem.column),value:cellItem.text}))}getDescription(node){return node.getSingle(RuleType.Description)||
""}getSteps(node){return node.getItems(RuleType.Step)}getTableRows(node){let rows=node.getTokens(TokenType.TableRow).map(token=>({id:this.newId(),location:this.
getLocation(token),cells:this.getCells(token)}));return this.ensureCellCount(rows),rows.length===0?[]:rows}ensureCellCount(rows){if(rows.length===0)return;let cellCount=rows[0].
cells.length;rows.forEach(row=>{if(row.cells.length!==cellCount)throw AstBuilderException.create("inconsistent cell count within the table",row.location)})}transformNode(node){
switch(node.ruleType){case RuleType.Step:{let stepLine=node.getToken(TokenType.StepLine),dataTable=node.getSingle(RuleType.DataTable),docString=node.getSingle(RuleType.
DocString),location=this.getLocation(stepLine);return{id:this.newId(),location,keyword:stepLine.matchedKeyword,keywordType:stepLine.matchedKeywordType,text:stepLine.
matchedText,dataTable,docString}}case RuleType.DocString:{let separatorToken=node.getTokens(TokenType.DocStringSeparator)[0],mediaType=separatorToken.matchedText.
length>0?separatorToken.matchedText:void 0,content=node.getTokens(TokenType.Other).map(t=>t.matchedText).join(`
`),result={location:this.getLocation(separatorToken),content,delimiter:separatorToken.matchedKeyword};return mediaType&&(result.mediaType=mediaType),result}case RuleType.
DataTable:{let rows=this.getTableRows(node);return{location:rows[0].location,rows}}case RuleType.Background:{let backgroundLine=node.getToken(TokenType.BackgroundLine),
description=this.getDescription(node),steps=this.getSteps(node);return{id:this.newId(),location:this.getLocation(backgroundLine),keyword:backgroundLine.matchedKeyword,
name:backgroundLine.matchedText,description,steps}}case RuleType.ScenarioDefinition:{let tags=this.getTags(node),scenarioNode=node.getSingle(RuleType.Scenario),
scenarioLine=scenarioNode.getToken(TokenType.ScenarioLine),description=this.getDescription(scenarioNode),steps=this.getSteps(scenarioNode),examples=scenarioNode.
getItems(RuleType.ExamplesDefinition);return{id:this.newId(),tags,location:this.getLocation(scenarioLine),keyword:scenarioLine.matchedKeyword,name:scenarioLine.
matchedText,description,steps,examples}}case RuleType.ExamplesDefinition:{let tags=this.getTags(node),examplesNode=node.getSingle(RuleType.Examples),examplesLine=examplesNode.
getToken(TokenType.ExamplesLine),description=this.getDescription(examplesNode),examplesTable=examplesNode.getSingle(RuleType.ExamplesTable);return{id:this.newId(),
tags,location:this.getLocation(examplesLine),keyword:examplesLine.matchedKeyword,name:examplesLine.matchedText,description,tableHeader:examplesTable?examplesTable[0]:
void 0,tableBody:examplesTable?examplesTable.slice(1):[]}}case RuleType.ExamplesTable:return this.getTableRows(node);case RuleType.Description:{let lineTokens=node.
getTokens(TokenType.Other),end=lineTokens.length;for(;end>0&&lineTokens[end-1].line.trimmedLineText==="";)end--;return lineTokens=lineTokens.slice(0,end),lineTokens.
map(token=>token.matchedText).join(`
`)}case RuleType.Feature:{let header=node.getSingle(RuleType.FeatureHeader);if(!header)return null;let tags=this.getTags(header),featureLine=header.getToken(TokenType.
FeatureLine);if(!featureLine)return null;let children=[],background=node.getSingle(RuleType.Background);background&&children.push({background});for(let scenario of node.
getItems(RuleType.ScenarioDefinition))children.push({scenario});for(let rule of node.getItems(RuleType.Rule))children.push({rule});let description=this.getDescription(
header),language=featureLine.matchedGherkinDialect;return{tags,location:this.getLocation(featureLine),language,keyword:featureLine.matchedKeyword,name:featureLine.
matchedText,description,children}}case RuleType.Rule:{let header=node.getSingle(RuleType.RuleHeader);if(!header)return null;let ruleLine=header.getToken(TokenType.
RuleLine);if(!ruleLine)return null;let tags=this.getTags(header),children=[],background=node.getSingle(RuleType.Background);background&&children.push({background});
for(let scenario of node.getItems(RuleType.ScenarioDefinition))children.push({scenario});let description=this.getDescription(header);return{id:this.newId(),location:this.
getLocation(ruleLine),keyword:ruleLine.matchedKeyword,name:ruleLine.matchedText,description,children,tags}}case RuleType.GherkinDocument:return{feature:node.getSingle(
RuleType.Feature),comments:this.comments};default:return node}}};var AttachmentContentEncoding;(function(AttachmentContentEncoding2){AttachmentContentEncoding2.IDENTITY="IDENTITY",AttachmentContentEncoding2.BASE64="BASE64"})(
AttachmentContentEncoding||(AttachmentContentEncoding={}));var HookType;(function(HookType2){HookType2.BEFORE_TEST_RUN="BEFORE_TEST_RUN",HookType2.AFTER_TEST_RUN=
"AFTER_TEST_RUN",HookType2.BEFORE_TEST_CASE="BEFORE_TEST_CASE",HookType2.AFTER_TEST_CASE="AFTER_TEST_CASE",HookType2.BEFORE_TEST_STEP="BEFORE_TEST_STEP",HookType2.
AFTER_TEST_STEP="AFTER_TEST_STEP"})(HookType||(HookType={}));var PickleStepType;(function(PickleStepType2){PickleStepType2.UNKNOWN="Unknown",PickleStepType2.CONTEXT=
"Context",PickleStepType2.ACTION="Action",PickleStepType2.OUTCOME="Outcome"})(PickleStepType||(PickleStepType={}));var SourceMediaType;(function(SourceMediaType2){
SourceMediaType2.TEXT_X_CUCUMBER_GHERKIN_PLAIN="text/x.cucumber.gherkin+plain",SourceMediaType2.TEXT_X_CUCUMBER_GHERKIN_MARKDOWN="text/x.cucumber.gherkin+markdo\
wn"})(SourceMediaType||(SourceMediaType={}));var StepDefinitionPatternType;(function(StepDefinitionPatternType2){StepDefinitionPatternType2.CUCUMBER_EXPRESSION=
"CUCUMBER_EXPRESSION",StepDefinitionPatternType2.REGULAR_EXPRESSION="REGULAR_EXPRESSION"})(StepDefinitionPatternType||(StepDefinitionPatternType={}));var StepKeywordType;
(function(StepKeywordType2){StepKeywordType2.UNKNOWN="Unknown",StepKeywordType2.CONTEXT="Context",StepKeywordType2.ACTION="Action",StepKeywordType2.OUTCOME="Out\
come",StepKeywordType2.CONJUNCTION="Conjunction"})(StepKeywordType||(StepKeywordType={}));var TestStepResultStatus;(function(TestStepResultStatus2){TestStepResultStatus2.
UNKNOWN="UNKNOWN",TestStepResultStatus2.PASSED="PASSED",TestStepResultStatus2.SKIPPED="SKIPPED",TestStepResultStatus2.PENDING="PENDING",TestStepResultStatus2.UNDEFINED=
"UNDEFINED",TestStepResultStatus2.AMBIGUOUS="AMBIGUOUS",TestStepResultStatus2.FAILED="FAILED"})(TestStepResultStatus||(TestStepResultStatus={}));var IdGenerator_exports={};__export(IdGenerator_exports,{incrementing:()=>incrementing,uuid:()=>uuid});function uuid(){return()=>crypto.randomUUID()}function incrementing(){
let next=0;return()=>(next++).toString()}function compareStepKeywords(a,b){return b.length-a.length}var gherkin_languages_default={af:{and:["* ","En "],background:["Agtergrond"],but:["* ","Maar "],examples:["Voorbeelde"],feature:["Funksie","Besigheid Behoefte",
"Vermo\xEB"],given:["* ","Gegewe "],name:"Afrikaans",native:"Afrikaans",rule:["Re\xEBl","Reel"],scenario:["Voorbeeld","Situasie"],scenarioOutline:["Situasie Uit\
eensetting"],then:["* ","Dan "],when:["* ","Wanneer "]},am:{and:["* ","\u0535\u057E "],background:["\u053F\u0578\u0576\u057F\u0565\u0584\u057D\u057F"],but:["* ",
"\u0532\u0561\u0575\u0581 "],examples:["\u0555\u0580\u056B\u0576\u0561\u056F\u0576\u0565\u0580"],feature:["\u0556\u0578\u0582\u0576\u056F\u0581\u056B\u0578\u0576\u0561\u056C\u0578\u0582\u0569\u0575\u0578\u0582\u0576",
"\u0540\u0561\u057F\u056F\u0578\u0582\u0569\u0575\u0578\u0582\u0576"],given:["* ","\u0534\u056B\u0581\u0578\u0582\u0584 "],name:"Armenian",native:"\u0570\u0561\u0575\u0565\u0580\u0565\u0576",
rule:["Rule"],scenario:["\u0555\u0580\u056B\u0576\u0561\u056F","\u054D\u0581\u0565\u0576\u0561\u0580"],scenarioOutline:["\u054D\u0581\u0565\u0576\u0561\u0580\u056B \u056F\u0561\u057C\u0578\u0582\u0581\u057E\u0561\u0581\u0584\u0568"],
then:["* ","\u0531\u057A\u0561 "],when:["* ","\u0535\u0569\u0565 ","\u0535\u0580\u0562 "]},an:{and:["* ","Y ","E "],background:["Antecedents"],but:["* ","Pero "],
examples:["Eixemplos"],feature:["Caracteristica"],given:["* ","Dau ","Dada ","Daus ","Dadas "],name:"Aragonese",native:"Aragon\xE9s",rule:["Rule"],scenario:["Ei\
xemplo","Caso"],scenarioOutline:["Esquema del caso"],then:["* ","Alavez ","Allora ","Antonces "],when:["* ","Cuan "]},ar:{and:["* ","\u0648 "],background:["\u0627\u0644\u062E\u0644\
\u0641\u064A\u0629"],but:["* ","\u0644\u0643\u0646 "],examples:["\u0627\u0645\u062B\u0644\u0629"],feature:["\u062E\u0627\u0635\u064A\u0629"],given:["* ","\u0628\u0641\u0631\u0636 "],
name:"Arabic",native:"\u0627\u0644\u0639\u0631\u0628\u064A\u0629",rule:["Rule"],scenario:["\u0645\u062B\u0627\u0644","\u0633\u064A\u0646\u0627\u0631\u064A\u0648"],
scenarioOutline:["\u0633\u064A\u0646\u0627\u0631\u064A\u0648 \u0645\u062E\u0637\u0637"],then:["* ","\u0627\u0630\u0627\u064B ","\u062B\u0645 "],when:["* ","\u0645\u062A\u0649 ",
"\u0639\u0646\u062F\u0645\u0627 "]},ast:{and:["* ","Y ","Ya "],background:["Antecedentes"],but:["* ","Peru "],examples:["Exemplos"],feature:["Carauter\xEDstica"],
given:["* ","D\xE1u ","Dada ","Daos ","Daes "],name:"Asturian",native:"asturianu",rule:["Rule"],scenario:["Exemplo","Casu"],scenarioOutline:["Esbozu del casu"],
then:["* ","Ent\xF3s "],when:["* ","Cuando "]},az:{and:["* ","V\u0259 ","H\u0259m "],background:["Ke\xE7mi\u015F","Kontekst"],but:["* ","Amma ","Ancaq "],examples:[
"N\xFCmun\u0259l\u0259r"],feature:["\xD6z\u0259llik"],given:["* ","Tutaq ki ","Verilir "],name:"Azerbaijani",native:"Az\u0259rbaycanca",rule:["Rule"],scenario:[
"N\xFCmun\u0259","Ssenari"],scenarioOutline:["Ssenarinin strukturu"],then:["* ","O halda "],when:["* ","\u018Fg\u0259r ","N\u0259 vaxt ki "]},be:{and:["* ","I ",
"\u0414\u044B ","\u0422\u0430\u043A\u0441\u0430\u043C\u0430 "],background:["\u041A\u0430\u043D\u0442\u044D\u043A\u0441\u0442"],but:["* ","\u0410\u043B\u0435 ","\
\u0406\u043D\u0430\u043A\u0448 "],examples:["\u041F\u0440\u044B\u043A\u043B\u0430\u0434\u044B"],feature:["\u0424\u0443\u043D\u043A\u0446\u044B\u044F\u043D\u0430\u043B\u044C\u043D\u0430\u0441\u0446\u044C",
"\u0424\u0456\u0447\u0430"],given:["* ","\u041D\u044F\u0445\u0430\u0439 ","\u0414\u0430\u0434\u0437\u0435\u043D\u0430 "],name:"Belarusian",native:"\u0411\u0435\u043B\u0430\u0440\u0443\u0441\u043A\u0430\u044F",
rule:["\u041F\u0440\u0430\u0432\u0456\u043B\u044B"],scenario:["\u0421\u0446\u044D\u043D\u0430\u0440\u044B\u0439","C\u0446\u044D\u043D\u0430\u0440"],scenarioOutline:[
"\u0428\u0430\u0431\u043B\u043E\u043D \u0441\u0446\u044D\u043D\u0430\u0440\u044B\u044F","\u0423\u0437\u043E\u0440 \u0441\u0446\u044D\u043D\u0430\u0440\u0430"],then:[
"* ","\u0422\u0430\u0434\u044B "],when:["* ","\u041A\u0430\u043B\u0456 "]},bg:{and:["* ","\u0418 "],background:["\u041F\u0440\u0435\u0434\u0438\u0441\u0442\u043E\u0440\u0438\u044F"],
but:["* ","\u041D\u043E "],examples:["\u041F\u0440\u0438\u043C\u0435\u0440\u0438"],feature:["\u0424\u0443\u043D\u043A\u0446\u0438\u043E\u043D\u0430\u043B\u043D\u043E\u0441\u0442"],
given:["* ","\u0414\u0430\u0434\u0435\u043D\u043E "],name:"Bulgarian",native:"\u0431\u044A\u043B\u0433\u0430\u0440\u0441\u043A\u0438",rule:["\u041F\u0440\u0430\u0432\u0438\u043B\u043E"],
scenario:["\u041F\u0440\u0438\u043C\u0435\u0440","\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0439"],scenarioOutline:["\u0420\u0430\u043C\u043A\u0430 \u043D\u0430 \u0441\u0446\u0435\u043D\u0430\u0440\u0438\u0439"],
then:["* ","\u0422\u043E "],when:["* ","\u041A\u043E\u0433\u0430\u0442\u043E "]},bm:{and:["* ","Dan "],background:["Latar Belakang"],but:["* ","Tetapi ","Tapi "],
examples:["Contoh"],feature:["Fungsi"],given:["* ","Diberi ","Bagi "],name:"Malay",native:"Bahasa Melayu",rule:["Rule"],scenario:["Senario","Situasi","Keadaan"],
scenarioOutline:["Kerangka Senario","Kerangka Situasi","Kerangka Keadaan","Garis Panduan Senario"],then:["* ","Maka ","Kemudian "],when:["* ","Apabila "]},bs:{and:[
"* ","I ","A "],background:["Pozadina"],but:["* ","Ali "],examples:["Primjeri"],feature:["Karakteristika"],given:["* ","Dato "],name:"Bosnian",native:"Bosanski",
rule:["Rule"],scenario:["Primjer","Scenariju","Scenario"],scenarioOutline:["Scenariju-obris","Scenario-outline"],then:["* ","Zatim "],when:["* ","Kada "]},ca:{and:[
"* ","I "],background:["Rerefons","Antecedents"],but:["* ","Per\xF2 "],examples:["Exemples"],feature:["Caracter\xEDstica","Funcionalitat"],given:["* ","Donat ",
"Donada ","At\xE8s ","Atesa "],name:"Catalan",native:"catal\xE0",rule:["Rule"],scenario:["Exemple","Escenari"],scenarioOutline:["Esquema de l'escenari"],then:["\
* ","Aleshores ","Cal "],when:["* ","Quan "]},cs:{and:["* ","A tak\xE9 ","A "],background:["Pozad\xED","Kontext"],but:["* ","Ale "],examples:["P\u0159\xEDklady"],
feature:["Po\u017Eadavek"],given:["* ","Pokud ","Za p\u0159edpokladu "],name:"Czech",native:"\u010Cesky",rule:["Pravidlo"],scenario:["P\u0159\xEDklad","Sc\xE9n\xE1\u0159"],
scenarioOutline:["N\xE1\u010Drt Sc\xE9n\xE1\u0159e","Osnova sc\xE9n\xE1\u0159e"],then:["* ","Pak "],when:["* ","Kdy\u017E "]},"cy-GB":{and:["* ","A "],background:[
"Cefndir"],but:["* ","Ond "],examples:["Enghreifftiau"],feature:["Arwedd"],given:["* ","Anrhegedig a "],name:"Welsh",native:"Cymraeg",rule:["Rule"],scenario:["E\
nghraifft","Scenario"],scenarioOutline:["Scenario Amlinellol"],then:["* ","Yna "],when:["* ","Pryd "]},da:{and:["* ","Og "],background:["Baggrund"],but:["* ","M\
en "],examples:["Eksempler"],feature:["Egenskab"],given:["* ","Givet "],name:"Danish",native:"dansk",rule:["Regel"],scenario:["Eksempel","Scenarie"],scenarioOutline:[
"Abstrakt Scenario"],then:["* ","S\xE5 "],when:["* ","N\xE5r "]},de:{and:["* ","Und "],background:["Grundlage","Hintergrund","Voraussetzungen","Vorbedingungen"],
but:["* ","Aber "],examples:["Beispiele"],feature:["Funktionalit\xE4t","Funktion"],given:["* ","Angenommen ","Gegeben sei ","Gegeben seien "],name:"German",native:"\
Deutsch",rule:["Rule","Regel"],scenario:["Beispiel","Szenario"],scenarioOutline:["Szenariogrundriss","Szenarien"],then:["* ","Dann "],when:["* ","Wenn "]},el:{and:[
"* ","\u039A\u03B1\u03B9 "],background:["\u03A5\u03C0\u03CC\u03B2\u03B1\u03B8\u03C1\u03BF"],but:["* ","\u0391\u03BB\u03BB\u03AC "],examples:["\u03A0\u03B1\u03C1\u03B1\u03B4\u03B5\u03AF\u03B3\u03BC\u03B1\u03C4\u03B1",
"\u03A3\u03B5\u03BD\u03AC\u03C1\u03B9\u03B1"],feature:["\u0394\u03C5\u03BD\u03B1\u03C4\u03CC\u03C4\u03B7\u03C4\u03B1","\u039B\u03B5\u03B9\u03C4\u03BF\u03C5\u03C1\u03B3\u03AF\u03B1"],
given:["* ","\u0394\u03B5\u03B4\u03BF\u03BC\u03AD\u03BD\u03BF\u03C5 "],name:"Greek",native:"\u0395\u03BB\u03BB\u03B7\u03BD\u03B9\u03BA\u03AC",rule:["Rule"],scenario:[
"\u03A0\u03B1\u03C1\u03AC\u03B4\u03B5\u03B9\u03B3\u03BC\u03B1","\u03A3\u03B5\u03BD\u03AC\u03C1\u03B9\u03BF"],scenarioOutline:["\u03A0\u03B5\u03C1\u03B9\u03B3\u03C1\u03B1\u03C6\u03AE \u03A3\u03B5\u03BD\u03B1\u03C1\u03AF\u03BF\u03C5",
"\u03A0\u03B5\u03C1\u03AF\u03B3\u03C1\u03B1\u03BC\u03BC\u03B1 \u03A3\u03B5\u03BD\u03B1\u03C1\u03AF\u03BF\u03C5"],then:["* ","\u03A4\u03CC\u03C4\u03B5 "],when:["\
* ","\u038C\u03C4\u03B1\u03BD "]},em:{and:["* ","\u{1F602}"],background:["\u{1F4A4}"],but:["* ","\u{1F614}"],examples:["\u{1F4D3}"],feature:["\u{1F4DA}"],given:[
"* ","\u{1F610}"],name:"Emoji",native:"\u{1F600}",rule:["Rule"],scenario:["\u{1F952}","\u{1F4D5}"],scenarioOutline:["\u{1F4D6}"],then:["* ","\u{1F64F}"],when:["\
* ","\u{1F3AC}"]},en:{and:["* ","And "],background:["Background"],but:["* ","But "],examples:["Examples","Scenarios"],feature:["Feature","Business Need","Abilit\
y"],given:["* ","Given "],name:"English",native:"English",rule:["Rule"],scenario:["Example","Scenario"],scenarioOutline:["Scenario Outline","Scenario Template"],
then:["* ","Then "],when:["* ","When "]},"en-Scouse":{and:["* ","An "],background:["Dis is what went down"],but:["* ","Buh "],examples:["Examples"],feature:["Fe\
ature"],given:["* ","Givun ","Youse know when youse got "],name:"Scouse",native:"Scouse",rule:["Rule"],scenario:["The thing of it is"],scenarioOutline:["Wharrim\
ean is"],then:["* ","Dun ","Den youse gotta "],when:["* ","Wun ","Youse know like when "]},"en-au":{and:["* ","Too right "],background:["First off"],but:["* ","\
Yeah nah "],examples:["You'll wanna"],feature:["Pretty much"],given:["* ","Y'know "],name:"Australian",native:"Australian",rule:["Rule"],scenario:["Awww, look m\
ate"],scenarioOutline:["Reckon it's like"],then:["* ","But at the end of the day I reckon "],when:["* ","It's just unbelievable "]},"en-lol":{and:["* ","AN "],background:[
"B4"],but:["* ","BUT "],examples:["EXAMPLZ"],feature:["OH HAI"],given:["* ","I CAN HAZ "],name:"LOLCAT",native:"LOLCAT",rule:["Rule"],scenario:["MISHUN"],scenarioOutline:[
"MISHUN SRSLY"],then:["* ","DEN "],when:["* ","WEN "]},"en-old":{and:["* ","Ond ","7 "],background:["Aer","\xC6r"],but:["* ","Ac "],examples:["Se the","Se \xFEe",
"Se \xF0e"],feature:["Hwaet","Hw\xE6t"],given:["* ","Thurh ","\xDEurh ","\xD0urh "],name:"Old English",native:"Englisc",rule:["Rule"],scenario:["Swa"],scenarioOutline:[
"Swa hwaer swa","Swa hw\xE6r swa"],then:["* ","Tha ","\xDEa ","\xD0a ","Tha the ","\xDEa \xFEe ","\xD0a \xF0e "],when:["* ","B\xE6\xFEsealf ","B\xE6\xFEsealfa ",
"B\xE6\xFEsealfe ","Ciric\xE6w ","Ciric\xE6we ","Ciric\xE6wa "]},"en-pirate":{and:["* ","Aye "],background:["Yo-ho-ho"],but:["* ","Avast! "],examples:["Dead men\
 tell no tales"],feature:["Ahoy matey!"],given:["* ","Gangway! "],name:"Pirate",native:"Pirate",rule:["Rule"],scenario:["Heave to"],scenarioOutline:["Shiver me \
timbers"],then:["* ","Let go and haul "],when:["* ","Blimey! "]},"en-tx":{and:["Come hell or high water "],background:["Lemme tell y'all a story"],but:["Well no\
w hold on, I'll you what "],examples:["Now that's a story longer than a cattle drive in July"],feature:["This ain\u2019t my first rodeo","All gussied up"],given:[
"Fixin' to ","All git out "],name:"Texas",native:"Texas",rule:["Rule"],scenario:["All hat and no cattle"],scenarioOutline:["Serious as a snake bite","Busy as a \
hound in flea season"],then:["There\u2019s no tree but bears some fruit "],when:["Quick out of the chute "]},eo:{and:["* ","Kaj "],background:["Fono"],but:["* ",
"Sed "],examples:["Ekzemploj"],feature:["Trajto"],given:["* ","Donita\u0135o ","Komence "],name:"Esperanto",native:"Esperanto",rule:["Regulo"],scenario:["Ekzemp\
lo","Scenaro","Kazo"],scenarioOutline:["Konturo de la scenaro","Skizo","Kazo-skizo"],then:["* ","Do "],when:["* ","Se "]},es:{and:["* ","Y ","E "],background:["\
Antecedentes"],but:["* ","Pero "],examples:["Ejemplos"],feature:["Caracter\xEDstica","Necesidad del negocio","Requisito"],given:["* ","Dado ","Dada ","Dados ","\
Dadas "],name:"Spanish",native:"espa\xF1ol",rule:["Regla","Regla de negocio"],scenario:["Ejemplo","Escenario"],scenarioOutline:["Esquema del escenario"],then:["\
* ","Entonces "],when:["* ","Cuando "]},et:{and:["* ","Ja "],background:["Taust"],but:["* ","Kuid "],examples:["Juhtumid"],feature:["Omadus"],given:["* ","Eelda\
des "],name:"Estonian",native:"eesti keel",rule:["Reegel"],scenario:["Juhtum","Stsenaarium"],scenarioOutline:["Raamjuhtum","Raamstsenaarium"],then:["* ","Siis "],
when:["* ","Kui "]},fa:{and:["* ","\u0648 "],background:["\u0632\u0645\u06CC\u0646\u0647","\u067E\u06CC\u0634 \u0632\u0645\u06CC\u0646\u0647","\u0645\u0642\u062F\u0645\u0627\u062A"],
but:["* ","\u0627\u0645\u0627 "],examples:["\u0646\u0645\u0648\u0646\u0647 \u0647\u0627"],feature:["\u0648\u06CC\u0698\u06AF\u06CC","\u0642\u0627\u0628\u0644\u06CC\u062A"],
given:["* ","\u0628\u0627 \u0641\u0631\u0636 ","\u0641\u0631\u0636 \u06A9\u0646\u06CC\u062F ","\u0628\u0627 \u062F\u0631 \u0646\u0638\u0631 \u06AF\u0631\u0641\u062A\u0646 "],
name:"Persian",native:"\u0641\u0627\u0631\u0633\u06CC",rule:["\u0642\u0627\u0646\u0648\u0646"],scenario:["\u0645\u062B\u0627\u0644","\u0633\u0646\u0627\u0631\u06CC\u0648"],
scenarioOutline:["\u0627\u0644\u06AF\u0648\u06CC \u0633\u0646\u0627\u0631\u06CC\u0648"],then:["* ","\u0622\u0646\u06AF\u0627\u0647 ","\u0633\u067E\u0633 ","\u0627\u0646\u062A\u0638\
\u0627\u0631 \u0645\u06CC \u0631\u0648\u062F "],when:["* ","\u0647\u0646\u06AF\u0627\u0645\u06CC ","\u0648\u0642\u062A\u06CC "]},fi:{and:["* ","Ja "],background:[
"Tausta"],but:["* ","Mutta "],examples:["Tapaukset"],feature:["Ominaisuus"],given:["* ","Oletetaan "],name:"Finnish",native:"suomi",rule:["Rule"],scenario:["Tap\
aus"],scenarioOutline:["Tapausaihio"],then:["* ","Niin "],when:["* ","Kun "]},fr:{and:["* ","Et que ","Et qu'","Et "],background:["Contexte"],but:["* ","Mais qu\
e ","Mais qu'","Mais "],examples:["Exemples"],feature:["Fonctionnalit\xE9"],given:["* ","Soit ","Sachant que ","Sachant qu'","Sachant ","Etant donn\xE9 que ","E\
tant donn\xE9 qu'","Etant donn\xE9 ","Etant donn\xE9e ","Etant donn\xE9s ","Etant donn\xE9es ","\xC9tant donn\xE9 que ","\xC9tant donn\xE9 qu'","\xC9tant donn\xE9 ",
"\xC9tant donn\xE9e ","\xC9tant donn\xE9s ","\xC9tant donn\xE9es "],name:"French",native:"fran\xE7ais",rule:["R\xE8gle"],scenario:["Exemple","Sc\xE9nario"],scenarioOutline:[
"Plan du sc\xE9nario","Plan du Sc\xE9nario"],then:["* ","Alors ","Donc "],when:["* ","Quand ","Lorsque ","Lorsqu'"]},ga:{and:["* ","Agus "],background:["C\xFAlra"],
but:["* ","Ach "],examples:["Sampla\xED"],feature:["Gn\xE9"],given:["* ","Cuir i gc\xE1s go ","Cuir i gc\xE1s nach ","Cuir i gc\xE1s gur ","Cuir i gc\xE1s n\xE1r "],
name:"Irish",native:"Gaeilge",rule:["Riail"],scenario:["Sampla","C\xE1s"],scenarioOutline:["C\xE1s Achomair"],then:["* ","Ansin "],when:["* ","Nuair a ","Nuair \
nach ","Nuair ba ","Nuair n\xE1r "]},gj:{and:["* ","\u0A85\u0AA8\u0AC7 "],background:["\u0AAC\u0AC7\u0A95\u0A97\u0ACD\u0AB0\u0ABE\u0A89\u0AA8\u0ACD\u0AA1"],but:[
"* ","\u0AAA\u0AA3 "],examples:["\u0A89\u0AA6\u0ABE\u0AB9\u0AB0\u0AA3\u0ACB"],feature:["\u0AB2\u0A95\u0ACD\u0AB7\u0AA3","\u0AB5\u0ACD\u0AAF\u0ABE\u0AAA\u0ABE\u0AB0 \u0A9C\u0AB0\u0AC2\u0AB0",
"\u0A95\u0ACD\u0AB7\u0AAE\u0AA4\u0ABE"],given:["* ","\u0A86\u0AAA\u0AC7\u0AB2 \u0A9B\u0AC7 "],name:"Gujarati",native:"\u0A97\u0AC1\u0A9C\u0AB0\u0ABE\u0AA4\u0AC0",
rule:["\u0AA8\u0ABF\u0AAF\u0AAE"],scenario:["\u0A89\u0AA6\u0ABE\u0AB9\u0AB0\u0AA3","\u0AB8\u0ACD\u0AA5\u0ABF\u0AA4\u0ABF"],scenarioOutline:["\u0AAA\u0AB0\u0ABF\u0AA6\u0ACD\u0AA6\u0AB6\u0ACD\u0AAF \u0AB0\u0AC2\u0AAA\u0AB0\u0AC7\u0A96\u0ABE",
"\u0AAA\u0AB0\u0ABF\u0AA6\u0ACD\u0AA6\u0AB6\u0ACD\u0AAF \u0AA2\u0ABE\u0A82\u0A9A\u0ACB"],then:["* ","\u0AAA\u0A9B\u0AC0 "],when:["* ","\u0A95\u0ACD\u0AAF\u0ABE\u0AB0\u0AC7 "]},
gl:{and:["* ","E "],background:["Contexto"],but:["* ","Mais ","Pero "],examples:["Exemplos"],feature:["Caracter\xEDstica"],given:["* ","Dado ","Dada ","Dados ",
"Dadas "],name:"Galician",native:"galego",rule:["Rule"],scenario:["Exemplo","Escenario"],scenarioOutline:["Esbozo do escenario"],then:["* ","Ent\xF3n ","Logo "],
when:["* ","Cando "]},he:{and:["* ","\u05D5\u05D2\u05DD "],background:["\u05E8\u05E7\u05E2"],but:["* ","\u05D0\u05D1\u05DC "],examples:["\u05D3\u05D5\u05D2\u05DE\u05D0\u05D5\u05EA"],
feature:["\u05EA\u05DB\u05D5\u05E0\u05D4"],given:["* ","\u05D1\u05D4\u05D9\u05E0\u05EA\u05DF "],name:"Hebrew",native:"\u05E2\u05D1\u05E8\u05D9\u05EA",rule:["\u05DB\u05DC\u05DC"],
scenario:["\u05D3\u05D5\u05D2\u05DE\u05D0","\u05EA\u05E8\u05D7\u05D9\u05E9"],scenarioOutline:["\u05EA\u05D1\u05E0\u05D9\u05EA \u05EA\u05E8\u05D7\u05D9\u05E9"],then:[
"* ","\u05D0\u05D6 ","\u05D0\u05D6\u05D9 "],when:["* ","\u05DB\u05D0\u05E9\u05E8 "]},hi:{and:["* ","\u0914\u0930 ","\u0924\u0925\u093E "],background:["\u092A\u0943\u0937\u094D\u0920\u092D\u0942\u092E\u093F"],
but:["* ","\u092A\u0930 ","\u092A\u0930\u0928\u094D\u0924\u0941 ","\u0915\u093F\u0928\u094D\u0924\u0941 "],examples:["\u0909\u0926\u093E\u0939\u0930\u0923"],feature:[
"\u0930\u0942\u092A \u0932\u0947\u0916"],given:["* ","\u0905\u0917\u0930 ","\u092F\u0926\u093F ","\u091A\u0942\u0902\u0915\u093F "],name:"Hindi",native:"\u0939\u093F\u0902\u0926\u0940",
rule:["\u0928\u093F\u092F\u092E"],scenario:["\u092A\u0930\u093F\u0926\u0943\u0936\u094D\u092F"],scenarioOutline:["\u092A\u0930\u093F\u0926\u0943\u0936\u094D\u092F \u0930\u0942\u092A\u0930\u0947\u0916\u093E"],
then:["* ","\u0924\u092C ","\u0924\u0926\u093E "],when:["* ","\u091C\u092C ","\u0915\u0926\u093E "]},hr:{and:["* ","I "],background:["Pozadina"],but:["* ","Ali "],
examples:["Primjeri","Scenariji"],feature:["Osobina","Mogu\u0107nost","Mogucnost"],given:["* ","Zadan ","Zadani ","Zadano ","Ukoliko "],name:"Croatian",native:"\
hrvatski",rule:["Rule"],scenario:["Primjer","Scenarij"],scenarioOutline:["Skica","Koncept"],then:["* ","Onda "],when:["* ","Kada ","Kad "]},ht:{and:["* ","Ak ",
"Epi ","E "],background:["Kont\xE8ks","Istorik"],but:["* ","Men "],examples:["Egzanp"],feature:["Karakteristik","Mak","Fonksyonalite"],given:["* ","Sipoze ","Si\
poze ke ","Sipoze Ke "],name:"Creole",native:"krey\xF2l",rule:["Rule"],scenario:["Senaryo"],scenarioOutline:["Plan senaryo","Plan Senaryo","Senaryo deskripsyon",
"Senaryo Deskripsyon","Dyagram senaryo","Dyagram Senaryo"],then:["* ","L\xE8 sa a ","Le sa a "],when:["* ","L\xE8 ","Le "]},hu:{and:["* ","\xC9s "],background:[
"H\xE1tt\xE9r"],but:["* ","De "],examples:["P\xE9ld\xE1k"],feature:["Jellemz\u0151"],given:["* ","Amennyiben ","Adott "],name:"Hungarian",native:"magyar",rule:[
"Szab\xE1ly"],scenario:["P\xE9lda","Forgat\xF3k\xF6nyv"],scenarioOutline:["Forgat\xF3k\xF6nyv v\xE1zlat"],then:["* ","Akkor "],when:["* ","Majd ","Ha ","Amikor "]},
id:{and:["* ","Dan "],background:["Dasar","Latar Belakang"],but:["* ","Tapi ","Tetapi "],examples:["Contoh","Misal"],feature:["Fitur"],given:["* ","Dengan ","Di\
ketahui ","Diasumsikan ","Bila ","Jika "],name:"Indonesian",native:"Bahasa Indonesia",rule:["Rule","Aturan"],scenario:["Skenario"],scenarioOutline:["Skenario ko\
nsep","Garis-Besar Skenario"],then:["* ","Maka ","Kemudian "],when:["* ","Ketika "]},is:{and:["* ","Og "],background:["Bakgrunnur"],but:["* ","En "],examples:["\
D\xE6mi","Atbur\xF0ar\xE1sir"],feature:["Eiginleiki"],given:["* ","Ef "],name:"Icelandic",native:"\xCDslenska",rule:["Rule"],scenario:["Atbur\xF0ar\xE1s"],scenarioOutline:[
"L\xFDsing Atbur\xF0ar\xE1sar","L\xFDsing D\xE6ma"],then:["* ","\xDE\xE1 "],when:["* ","\xDEegar "]},it:{and:["* ","E ","Ed "],background:["Contesto"],but:["* ",
"Ma "],examples:["Esempi"],feature:["Funzionalit\xE0","Esigenza di Business","Abilit\xE0"],given:["* ","Dato ","Data ","Dati ","Date "],name:"Italian",native:"i\
taliano",rule:["Regola"],scenario:["Esempio","Scenario"],scenarioOutline:["Schema dello scenario"],then:["* ","Allora "],when:["* ","Quando "]},ja:{and:["* ","\u4E14\
\u3064","\u304B\u3064"],background:["\u80CC\u666F"],but:["* ","\u7136\u3057","\u3057\u304B\u3057","\u4F46\u3057","\u305F\u3060\u3057"],examples:["\u4F8B","\u30B5\u30F3\u30D7\u30EB"],
feature:["\u30D5\u30A3\u30FC\u30C1\u30E3","\u6A5F\u80FD"],given:["* ","\u524D\u63D0"],name:"Japanese",native:"\u65E5\u672C\u8A9E",rule:["\u30EB\u30FC\u30EB"],scenario:[
"\u30B7\u30CA\u30EA\u30AA"],scenarioOutline:["\u30B7\u30CA\u30EA\u30AA\u30A2\u30A6\u30C8\u30E9\u30A4\u30F3","\u30B7\u30CA\u30EA\u30AA\u30C6\u30F3\u30D7\u30EC\u30FC\u30C8",
"\u30C6\u30F3\u30D7\u30EC","\u30B7\u30CA\u30EA\u30AA\u30C6\u30F3\u30D7\u30EC"],then:["* ","\u306A\u3089\u3070"],when:["* ","\u3082\u3057"]},jv:{and:["* ","Lan "],
background:["Dasar"],but:["* ","Tapi ","Nanging ","Ananging "],examples:["Conto","Contone"],feature:["Fitur"],given:["* ","Nalika ","Nalikaning "],name:"Javanes\
e",native:"Basa Jawa",rule:["Rule"],scenario:["Skenario"],scenarioOutline:["Konsep skenario"],then:["* ","Njuk ","Banjur "],when:["* ","Manawa ","Menawa "]},ka:{
and:["* ","\u10D3\u10D0 ","\u10D0\u10E1\u10D4\u10D5\u10D4 "],background:["\u10D9\u10DD\u10DC\u10E2\u10D4\u10E5\u10E1\u10E2\u10D8"],but:["* ","\u10DB\u10D0\u10D2\u10E0\u10D0\u10DB ",
"\u10D7\u10E3\u10DB\u10EA\u10D0 "],examples:["\u10DB\u10D0\u10D2\u10D0\u10DA\u10D8\u10D7\u10D4\u10D1\u10D8"],feature:["\u10D7\u10D5\u10D8\u10E1\u10D4\u10D1\u10D0",
"\u10DB\u10DD\u10D7\u10EE\u10DD\u10D5\u10DC\u10D0"],given:["* ","\u10DB\u10DD\u10EA\u10D4\u10DB\u10E3\u10DA\u10D8 ","\u10DB\u10DD\u10EA\u10D4\u10DB\u10E3\u10DA\u10D8\u10D0 ",
"\u10D5\u10D7\u10E5\u10D5\u10D0\u10D7 "],name:"Georgian",native:"\u10E5\u10D0\u10E0\u10D7\u10E3\u10DA\u10D8",rule:["\u10EC\u10D4\u10E1\u10D8"],scenario:["\u10DB\u10D0\u10D2\u10D0\u10DA\u10D8\
\u10D7\u10D0\u10D3","\u10DB\u10D0\u10D2\u10D0\u10DA\u10D8\u10D7\u10D8","\u10DB\u10D0\u10D2","\u10E1\u10EA\u10D4\u10DC\u10D0\u10E0\u10D8"],scenarioOutline:["\u10E1\u10EA\u10D4\u10DC\
\u10D0\u10E0\u10D8\u10E1 \u10DC\u10D8\u10DB\u10E3\u10E8\u10D8","\u10E1\u10EA\u10D4\u10DC\u10D0\u10E0\u10D8\u10E1 \u10E8\u10D0\u10D1\u10DA\u10DD\u10DC\u10D8","\u10DC\u10D8\
\u10DB\u10E3\u10E8\u10D8","\u10E8\u10D0\u10D1\u10DA\u10DD\u10DC\u10D8"],then:["* ","\u10DB\u10D0\u10E8\u10D8\u10DC "],when:["* ","\u10E0\u10DD\u10D3\u10D4\u10E1\u10D0\u10EA ",
"\u10E0\u10DD\u10EA\u10D0 ","\u10E0\u10DD\u10D2\u10DD\u10E0\u10EA \u10D9\u10D8 ","\u10D7\u10E3 "]},kn:{and:["* ","\u0CAE\u0CA4\u0CCD\u0CA4\u0CC1 "],background:[
"\u0CB9\u0CBF\u0CA8\u0CCD\u0CA8\u0CC6\u0CB2\u0CC6"],but:["* ","\u0C86\u0CA6\u0CB0\u0CC6 "],examples:["\u0C89\u0CA6\u0CBE\u0CB9\u0CB0\u0CA3\u0CC6\u0C97\u0CB3\u0CC1"],
feature:["\u0CB9\u0CC6\u0C9A\u0CCD\u0C9A\u0CB3"],given:["* ","\u0CA8\u0CBF\u0CD5\u0CA1\u0CBF\u0CA6 "],name:"Kannada",native:"\u0C95\u0CA8\u0CCD\u0CA8\u0CA1",rule:[
"Rule"],scenario:["\u0C89\u0CA6\u0CBE\u0CB9\u0CB0\u0CA3\u0CC6","\u0C95\u0CA5\u0CBE\u0CB8\u0CBE\u0CB0\u0CBE\u0C82\u0CB6"],scenarioOutline:["\u0CB5\u0CBF\u0CB5\u0CB0\u0CA3\u0CC6"],
then:["* ","\u0CA8\u0C82\u0CA4\u0CB0 "],when:["* ","\u0CB8\u0CCD\u0CA5\u0CBF\u0CA4\u0CBF\u0CAF\u0CA8\u0CCD\u0CA8\u0CC1 "]},ko:{and:["* ","\uADF8\uB9AC\uACE0 "],
background:["\uBC30\uACBD"],but:["* ","\uD558\uC9C0\uB9CC ","\uB2E8 "],examples:["\uC608"],feature:["\uAE30\uB2A5"],given:["* ","\uC870\uAC74 ","\uBA3C\uC800 "],
name:"Korean",native:"\uD55C\uAD6D\uC5B4",rule:["\uADDC\uCE59"],scenario:["\uC2DC\uB098\uB9AC\uC624"],scenarioOutline:["\uC2DC\uB098\uB9AC\uC624 \uAC1C\uC694"],
then:["* ","\uADF8\uB7EC\uBA74 "],when:["* ","\uB9CC\uC77C ","\uB9CC\uC57D "]},lt:{and:["* ","Ir "],background:["Kontekstas"],but:["* ","Bet "],examples:["Pavyz\
d\u017Eiai","Scenarijai","Variantai"],feature:["Savyb\u0117"],given:["* ","Duota "],name:"Lithuanian",native:"lietuvi\u0173 kalba",rule:["Rule"],scenario:["Pavy\
zdys","Scenarijus"],scenarioOutline:["Scenarijaus \u0161ablonas"],then:["* ","Tada "],when:["* ","Kai "]},lu:{and:["* ","an ","a "],background:["Hannergrond"],but:[
"* ","awer ","m\xE4 "],examples:["Beispiller"],feature:["Funktionalit\xE9it"],given:["* ","ugeholl "],name:"Luxemburgish",native:"L\xEBtzebuergesch",rule:["Rule"],
scenario:["Beispill","Szenario"],scenarioOutline:["Plang vum Szenario"],then:["* ","dann "],when:["* ","wann "]},lv:{and:["* ","Un "],background:["Konteksts","S\
itu\u0101cija"],but:["* ","Bet "],examples:["Piem\u0113ri","Paraugs"],feature:["Funkcionalit\u0101te","F\u012B\u010Da"],given:["* ","Kad "],name:"Latvian",native:"\
latvie\u0161u",rule:["Rule"],scenario:["Piem\u0113rs","Scen\u0101rijs"],scenarioOutline:["Scen\u0101rijs p\u0113c parauga"],then:["* ","Tad "],when:["* ","Ja "]},
"mk-Cyrl":{and:["* ","\u0418 "],background:["\u041A\u043E\u043D\u0442\u0435\u043A\u0441\u0442","\u0421\u043E\u0434\u0440\u0436\u0438\u043D\u0430"],but:["* ","\u041D\u043E\
 "],examples:["\u041F\u0440\u0438\u043C\u0435\u0440\u0438","\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0458\u0430"],feature:["\u0424\u0443\u043D\u043A\u0446\u0438\u043E\u043D\u0430\u043B\u043D\u043E\u0441\u0442",
"\u0411\u0438\u0437\u043D\u0438\u0441 \u043F\u043E\u0442\u0440\u0435\u0431\u0430","\u041C\u043E\u0436\u043D\u043E\u0441\u0442"],given:["* ","\u0414\u0430\u0434\u0435\u043D\u043E ",
"\u0414\u0430\u0434\u0435\u043D\u0430 "],name:"Macedonian",native:"\u041C\u0430\u043A\u0435\u0434\u043E\u043D\u0441\u043A\u0438",rule:["Rule"],scenario:["\u041F\u0440\u0438\u043C\u0435\u0440",
"\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u043E","\u041D\u0430 \u043F\u0440\u0438\u043C\u0435\u0440"],scenarioOutline:["\u041F\u0440\u0435\u0433\u043B\u0435\u0434 \u043D\u0430 \u0441\u0446\u0435\u043D\u0430\u0440\u0438\u0458\u0430",
"\u0421\u043A\u0438\u0446\u0430","\u041A\u043E\u043D\u0446\u0435\u043F\u0442"],then:["* ","\u0422\u043E\u0433\u0430\u0448 "],when:["* ","\u041A\u043E\u0433\u0430 "]},
"mk-Latn":{and:["* ","I "],background:["Kontekst","Sodrzhina"],but:["* ","No "],examples:["Primeri","Scenaria"],feature:["Funkcionalnost","Biznis potreba","Mozh\
nost"],given:["* ","Dadeno ","Dadena "],name:"Macedonian (Latin)",native:"Makedonski (Latinica)",rule:["Rule"],scenario:["Scenario","Na primer"],scenarioOutline:[
"Pregled na scenarija","Skica","Koncept"],then:["* ","Togash "],when:["* ","Koga "]},mn:{and:["* ","\u041C\u04E9\u043D ","\u0422\u044D\u0433\u044D\u044D\u0434 "],
background:["\u0410\u0433\u0443\u0443\u043B\u0433\u0430"],but:["* ","\u0413\u044D\u0445\u0434\u044D\u044D ","\u0425\u0430\u0440\u0438\u043D "],examples:["\u0422\u0443\u0445\u0430\u0439\u043B\
\u0431\u0430\u043B"],feature:["\u0424\u0443\u043D\u043A\u0446","\u0424\u0443\u043D\u043A\u0446\u0438\u043E\u043D\u0430\u043B"],given:["* ","\u04E8\u0433\u04E9\u0433\u0434\u0441\u04E9\u043D \u043D\u044C ",
"\u0410\u043D\u0445 "],name:"Mongolian",native:"\u043C\u043E\u043D\u0433\u043E\u043B",rule:["Rule"],scenario:["\u0421\u0446\u0435\u043D\u0430\u0440"],scenarioOutline:[
"\u0421\u0446\u0435\u043D\u0430\u0440\u044B\u043D \u0442\u04E9\u043B\u04E9\u0432\u043B\u04E9\u0433\u04E9\u04E9"],then:["* ","\u0422\u044D\u0433\u044D\u0445\u044D\u0434 ",
"\u04AE\u04AF\u043D\u0438\u0439 \u0434\u0430\u0440\u0430\u0430 "],when:["* ","\u0425\u044D\u0440\u044D\u0432 "]},ne:{and:["* ","\u0930 ","\u0905\u0928\u093F "],
background:["\u092A\u0943\u0937\u094D\u0920\u092D\u0942\u092E\u0940"],but:["* ","\u0924\u0930 "],examples:["\u0909\u0926\u093E\u0939\u0930\u0923","\u0909\u0926\u093E\u0939\u0930\u0923\u0939\u0930\u0941"],
feature:["\u0938\u0941\u0935\u093F\u0927\u093E","\u0935\u093F\u0936\u0947\u0937\u0924\u093E"],given:["* ","\u0926\u093F\u0907\u090F\u0915\u094B ","\u0926\u093F\u090F\u0915\u094B ",
"\u092F\u0926\u093F "],name:"Nepali",native:"\u0928\u0947\u092A\u093E\u0932\u0940",rule:["\u0928\u093F\u092F\u092E"],scenario:["\u092A\u0930\u093F\u0926\u0943\u0936\u094D\u092F"],
scenarioOutline:["\u092A\u0930\u093F\u0926\u0943\u0936\u094D\u092F \u0930\u0942\u092A\u0930\u0947\u0916\u093E"],then:["* ","\u0924\u094D\u092F\u0938\u092A\u091B\u093F ",
"\u0905\u0928\u0940 "],when:["* ","\u091C\u092C "]},nl:{and:["* ","En "],background:["Achtergrond"],but:["* ","Maar "],examples:["Voorbeelden"],feature:["Functi\
onaliteit"],given:["* ","Gegeven ","Stel "],name:"Dutch",native:"Nederlands",rule:["Regel"],scenario:["Voorbeeld","Scenario"],scenarioOutline:["Abstract Scenari\
o"],then:["* ","Dan "],when:["* ","Als ","Wanneer "]},no:{and:["* ","Og "],background:["Bakgrunn"],but:["* ","Men "],examples:["Eksempler"],feature:["Egenskap"],
given:["* ","Gitt "],name:"Norwegian",native:"norsk",rule:["Regel"],scenario:["Eksempel","Scenario"],scenarioOutline:["Scenariomal","Abstrakt Scenario"],then:["\
* ","S\xE5 "],when:["* ","N\xE5r "]},pa:{and:["* ","\u0A05\u0A24\u0A47 "],background:["\u0A2A\u0A3F\u0A1B\u0A4B\u0A15\u0A5C"],but:["* ","\u0A2A\u0A30 "],examples:[
"\u0A09\u0A26\u0A3E\u0A39\u0A30\u0A28\u0A3E\u0A02"],feature:["\u0A16\u0A3E\u0A38\u0A40\u0A05\u0A24","\u0A2E\u0A41\u0A39\u0A3E\u0A02\u0A26\u0A30\u0A3E","\u0A28\u0A15\u0A36 \u0A28\u0A41\u0A39\u0A3E\
\u0A30"],given:["* ","\u0A1C\u0A47\u0A15\u0A30 ","\u0A1C\u0A3F\u0A35\u0A47\u0A02 \u0A15\u0A3F "],name:"Panjabi",native:"\u0A2A\u0A70\u0A1C\u0A3E\u0A2C\u0A40",rule:[
"Rule"],scenario:["\u0A09\u0A26\u0A3E\u0A39\u0A30\u0A28","\u0A2A\u0A1F\u0A15\u0A25\u0A3E"],scenarioOutline:["\u0A2A\u0A1F\u0A15\u0A25\u0A3E \u0A22\u0A3E\u0A02\u0A1A\u0A3E",
"\u0A2A\u0A1F\u0A15\u0A25\u0A3E \u0A30\u0A42\u0A2A \u0A30\u0A47\u0A16\u0A3E"],then:["* ","\u0A24\u0A26 "],when:["* ","\u0A1C\u0A26\u0A4B\u0A02 "]},pl:{and:["* ",
"Oraz ","I "],background:["Za\u0142o\u017Cenia"],but:["* ","Ale "],examples:["Przyk\u0142ady"],feature:["W\u0142a\u015Bciwo\u015B\u0107","Funkcja","Aspekt","Pot\
rzeba biznesowa"],given:["* ","Zak\u0142adaj\u0105c ","Maj\u0105c ","Zak\u0142adaj\u0105c, \u017Ce "],name:"Polish",native:"polski",rule:["Zasada","Regu\u0142a"],
scenario:["Przyk\u0142ad","Scenariusz"],scenarioOutline:["Szablon scenariusza"],then:["* ","Wtedy "],when:["* ","Je\u017Celi ","Je\u015Bli ","Gdy ","Kiedy "]},pt:{
and:["* ","E "],background:["Contexto","Cen\xE1rio de Fundo","Cenario de Fundo","Fundo"],but:["* ","Mas "],examples:["Exemplos","Cen\xE1rios","Cenarios"],feature:[
"Funcionalidade","Caracter\xEDstica","Caracteristica"],given:["* ","Dado ","Dada ","Dados ","Dadas "],name:"Portuguese",native:"portugu\xEAs",rule:["Regra"],scenario:[
"Exemplo","Cen\xE1rio","Cenario"],scenarioOutline:["Esquema do Cen\xE1rio","Esquema do Cenario","Delinea\xE7\xE3o do Cen\xE1rio","Delineacao do Cenario"],then:[
"* ","Ent\xE3o ","Entao "],when:["* ","Quando "]},ro:{and:["* ","Si ","\u0218i ","\u015Ei "],background:["Context"],but:["* ","Dar "],examples:["Exemple"],feature:[
"Functionalitate","Func\u021Bionalitate","Func\u0163ionalitate"],given:["* ","Date fiind ","Dat fiind ","Dat\u0103 fiind","Dati fiind ","Da\u021Bi fiind ","Da\u0163i\
 fiind "],name:"Romanian",native:"rom\xE2n\u0103",rule:["Rule"],scenario:["Exemplu","Scenariu"],scenarioOutline:["Structura scenariu","Structur\u0103 scenariu"],
then:["* ","Atunci "],when:["* ","Cand ","C\xE2nd "]},ru:{and:["* ","\u0418 ","\u041A \u0442\u043E\u043C\u0443 \u0436\u0435 ","\u0422\u0430\u043A\u0436\u0435 "],
background:["\u041F\u0440\u0435\u0434\u044B\u0441\u0442\u043E\u0440\u0438\u044F","\u041A\u043E\u043D\u0442\u0435\u043A\u0441\u0442"],but:["* ","\u041D\u043E ","\
\u0410 ","\u0418\u043D\u0430\u0447\u0435 "],examples:["\u041F\u0440\u0438\u043C\u0435\u0440\u044B","\u0417\u043D\u0430\u0447\u0435\u043D\u0438\u044F"],feature:[
"\u0424\u0443\u043D\u043A\u0446\u0438\u044F","\u0424\u0443\u043D\u043A\u0446\u0438\u043E\u043D\u0430\u043B\u044C\u043D\u043E\u0441\u0442\u044C","\u0424\u0443\u043D\u043A\u0446\u0438\u043E\u043D\u0430\u043B",
"\u0421\u0432\u043E\u0439\u0441\u0442\u0432\u043E","\u0424\u0438\u0447\u0430"],given:["* ","\u0414\u043E\u043F\u0443\u0441\u0442\u0438\u043C ","\u0414\u0430\u043D\u043E ",
"\u041F\u0443\u0441\u0442\u044C "],name:"Russian",native:"\u0440\u0443\u0441\u0441\u043A\u0438\u0439",rule:["\u041F\u0440\u0430\u0432\u0438\u043B\u043E"],scenario:[
"\u041F\u0440\u0438\u043C\u0435\u0440","\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0439"],scenarioOutline:["\u0421\u0442\u0440\u0443\u043A\u0442\u0443\u0440\u0430 \u0441\u0446\u0435\u043D\u0430\u0440\u0438\u044F",
"\u0428\u0430\u0431\u043B\u043E\u043D \u0441\u0446\u0435\u043D\u0430\u0440\u0438\u044F"],then:["* ","\u0422\u043E ","\u0417\u0430\u0442\u0435\u043C ","\u0422\u043E\u0433\u0434\u0430 "],
when:["* ","\u041A\u043E\u0433\u0434\u0430 ","\u0415\u0441\u043B\u0438 "]},sk:{and:["* ","A ","A tie\u017E ","A taktie\u017E ","A z\xE1rove\u0148 "],background:[
"Pozadie"],but:["* ","Ale "],examples:["Pr\xEDklady"],feature:["Po\u017Eiadavka","Funkcia","Vlastnos\u0165"],given:["* ","Pokia\u013E ","Za predpokladu "],name:"\
Slovak",native:"Slovensky",rule:["Rule"],scenario:["Pr\xEDklad","Scen\xE1r"],scenarioOutline:["N\xE1\u010Drt Scen\xE1ru","N\xE1\u010Drt Scen\xE1ra","Osnova Scen\
\xE1ra"],then:["* ","Tak ","Potom "],when:["* ","Ke\u010F ","Ak "]},sl:{and:["In ","Ter "],background:["Kontekst","Osnova","Ozadje"],but:["Toda ","Ampak ","Vend\
ar "],examples:["Primeri","Scenariji"],feature:["Funkcionalnost","Funkcija","Mo\u017Enosti","Moznosti","Lastnost","Zna\u010Dilnost"],given:["Dano ","Podano ","Z\
aradi ","Privzeto "],name:"Slovenian",native:"Slovenski",rule:["Rule"],scenario:["Primer","Scenarij"],scenarioOutline:["Struktura scenarija","Skica","Koncept","\
Oris scenarija","Osnutek"],then:["Nato ","Potem ","Takrat "],when:["Ko ","Ce ","\u010Ce ","Kadar "]},"sr-Cyrl":{and:["* ","\u0418 "],background:["\u041A\u043E\u043D\u0442\u0435\u043A\u0441\u0442",
"\u041E\u0441\u043D\u043E\u0432\u0430","\u041F\u043E\u0437\u0430\u0434\u0438\u043D\u0430"],but:["* ","\u0410\u043B\u0438 "],examples:["\u041F\u0440\u0438\u043C\u0435\u0440\u0438",
"\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0458\u0438"],feature:["\u0424\u0443\u043D\u043A\u0446\u0438\u043E\u043D\u0430\u043B\u043D\u043E\u0441\u0442","\u041C\u043E\u0433\u0443\u045B\
\u043D\u043E\u0441\u0442","\u041E\u0441\u043E\u0431\u0438\u043D\u0430"],given:["* ","\u0417\u0430 \u0434\u0430\u0442\u043E ","\u0417\u0430 \u0434\u0430\u0442\u0435 ",
"\u0417\u0430 \u0434\u0430\u0442\u0438 "],name:"Serbian",native:"\u0421\u0440\u043F\u0441\u043A\u0438",rule:["\u041F\u0440\u0430\u0432\u0438\u043B\u043E"],scenario:[
"\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u043E","\u041F\u0440\u0438\u043C\u0435\u0440"],scenarioOutline:["\u0421\u0442\u0440\u0443\u043A\u0442\u0443\u0440\u0430 \u0441\u0446\u0435\u043D\u0430\u0440\u0438\u0458\u0430",
"\u0421\u043A\u0438\u0446\u0430","\u041A\u043E\u043D\u0446\u0435\u043F\u0442"],then:["* ","\u041E\u043D\u0434\u0430 "],when:["* ","\u041A\u0430\u0434\u0430 ","\u041A\
\u0430\u0434 "]},"sr-Latn":{and:["* ","I "],background:["Kontekst","Osnova","Pozadina"],but:["* ","Ali "],examples:["Primeri","Scenariji"],feature:["Funkcionaln\
ost","Mogu\u0107nost","Mogucnost","Osobina"],given:["* ","Za dato ","Za date ","Za dati "],name:"Serbian (Latin)",native:"Srpski (Latinica)",rule:["Pravilo"],scenario:[
"Scenario","Primer"],scenarioOutline:["Struktura scenarija","Skica","Koncept"],then:["* ","Onda "],when:["* ","Kada ","Kad "]},sv:{and:["* ","Och "],background:[
"Bakgrund"],but:["* ","Men "],examples:["Exempel"],feature:["Egenskap"],given:["* ","Givet "],name:"Swedish",native:"Svenska",rule:["Regel"],scenario:["Scenario"],
scenarioOutline:["Abstrakt Scenario","Scenariomall"],then:["* ","S\xE5 "],when:["* ","N\xE4r "]},ta:{and:["* ","\u0BAE\u0BC7\u0BB2\u0BC1\u0BAE\u0BCD ","\u0BAE\u0BB1\u0BCD\u0BB1\u0BC1\u0BAE\u0BCD "],
background:["\u0BAA\u0BBF\u0BA9\u0BCD\u0BA9\u0BA3\u0BBF"],but:["* ","\u0B86\u0BA9\u0BBE\u0BB2\u0BCD "],examples:["\u0B8E\u0B9F\u0BC1\u0BA4\u0BCD\u0BA4\u0BC1\u0B95\u0BCD\u0B95\u0BBE\u0B9F\u0BCD\u0B9F\u0BC1\u0B95\u0BB3\u0BCD",
"\u0B95\u0BBE\u0B9F\u0BCD\u0B9A\u0BBF\u0B95\u0BB3\u0BCD","\u0BA8\u0BBF\u0BB2\u0BC8\u0BAE\u0BC8\u0B95\u0BB3\u0BBF\u0BB2\u0BCD"],feature:["\u0B85\u0BAE\u0BCD\u0B9A\u0BAE\u0BCD",
"\u0BB5\u0BA3\u0BBF\u0B95 \u0BA4\u0BC7\u0BB5\u0BC8","\u0BA4\u0BBF\u0BB1\u0BA9\u0BCD"],given:["* ","\u0B95\u0BC6\u0BBE\u0B9F\u0BC1\u0B95\u0BCD\u0B95\u0BAA\u0BCD\u0BAA\u0B9F\u0BCD\u0B9F "],
name:"Tamil",native:"\u0BA4\u0BAE\u0BBF\u0BB4\u0BCD",rule:["Rule"],scenario:["\u0B89\u0BA4\u0BBE\u0BB0\u0BA3\u0BAE\u0BBE\u0B95","\u0B95\u0BBE\u0B9F\u0BCD\u0B9A\u0BBF"],
scenarioOutline:["\u0B95\u0BBE\u0B9F\u0BCD\u0B9A\u0BBF \u0B9A\u0BC1\u0BB0\u0BC1\u0B95\u0BCD\u0B95\u0BAE\u0BCD","\u0B95\u0BBE\u0B9F\u0BCD\u0B9A\u0BBF \u0BB5\u0BBE\u0BB0\u0BCD\u0BAA\u0BCD\u0BAA\u0BC1\u0BB0\u0BC1"],
then:["* ","\u0B85\u0BAA\u0BCD\u0BAA\u0BC6\u0BBE\u0BB4\u0BC1\u0BA4\u0BC1 "],when:["* ","\u0B8E\u0BAA\u0BCD\u0BAA\u0BC7\u0BBE\u0BA4\u0BC1 "]},th:{and:["* ","\u0E41\u0E25\u0E30 "],
background:["\u0E41\u0E19\u0E27\u0E04\u0E34\u0E14"],but:["* ","\u0E41\u0E15\u0E48 "],examples:["\u0E0A\u0E38\u0E14\u0E02\u0E2D\u0E07\u0E15\u0E31\u0E27\u0E2D\u0E22\u0E48\u0E32\u0E07",
"\u0E0A\u0E38\u0E14\u0E02\u0E2D\u0E07\u0E40\u0E2B\u0E15\u0E38\u0E01\u0E32\u0E23\u0E13\u0E4C"],feature:["\u0E42\u0E04\u0E23\u0E07\u0E2B\u0E25\u0E31\u0E01","\u0E04\u0E27\u0E32\u0E21\u0E15\
\u0E49\u0E2D\u0E07\u0E01\u0E32\u0E23\u0E17\u0E32\u0E07\u0E18\u0E38\u0E23\u0E01\u0E34\u0E08","\u0E04\u0E27\u0E32\u0E21\u0E2A\u0E32\u0E21\u0E32\u0E23\u0E16"],given:[
"* ","\u0E01\u0E33\u0E2B\u0E19\u0E14\u0E43\u0E2B\u0E49 "],name:"Thai",native:"\u0E44\u0E17\u0E22",rule:["Rule"],scenario:["\u0E40\u0E2B\u0E15\u0E38\u0E01\u0E32\u0E23\u0E13\u0E4C"],
scenarioOutline:["\u0E2A\u0E23\u0E38\u0E1B\u0E40\u0E2B\u0E15\u0E38\u0E01\u0E32\u0E23\u0E13\u0E4C","\u0E42\u0E04\u0E23\u0E07\u0E2A\u0E23\u0E49\u0E32\u0E07\u0E02\u0E2D\u0E07\u0E40\u0E2B\u0E15\u0E38\u0E01\u0E32\u0E23\u0E13\u0E4C"],
then:["* ","\u0E14\u0E31\u0E07\u0E19\u0E31\u0E49\u0E19 "],when:["* ","\u0E40\u0E21\u0E37\u0E48\u0E2D "]},te:{and:["* ","\u0C2E\u0C30\u0C3F\u0C2F\u0C41 "],background:[
"\u0C28\u0C47\u0C2A\u0C25\u0C4D\u0C2F\u0C02"],but:["* ","\u0C15\u0C3E\u0C28\u0C3F "],examples:["\u0C09\u0C26\u0C3E\u0C39\u0C30\u0C23\u0C32\u0C41"],feature:["\u0C17\u0C41\u0C23\
\u0C2E\u0C41"],given:["* ","\u0C1A\u0C46\u0C2A\u0C4D\u0C2A\u0C2C\u0C21\u0C3F\u0C28\u0C26\u0C3F "],name:"Telugu",native:"\u0C24\u0C46\u0C32\u0C41\u0C17\u0C41",rule:[
"Rule"],scenario:["\u0C09\u0C26\u0C3E\u0C39\u0C30\u0C23","\u0C38\u0C28\u0C4D\u0C28\u0C3F\u0C35\u0C47\u0C36\u0C02"],scenarioOutline:["\u0C15\u0C25\u0C28\u0C02"],
then:["* ","\u0C05\u0C2A\u0C4D\u0C2A\u0C41\u0C21\u0C41 "],when:["* ","\u0C08 \u0C2A\u0C30\u0C3F\u0C38\u0C4D\u0C25\u0C3F\u0C24\u0C3F\u0C32\u0C4B "]},tlh:{and:["*\
 ","'ej ","latlh "],background:["mo'"],but:["* ","'ach ","'a "],examples:["ghantoH","lutmey"],feature:["Qap","Qu'meH 'ut","perbogh","poQbogh malja'","laH"],given:[
"* ","ghu' noblu' ","DaH ghu' bejlu' "],name:"Klingon",native:"tlhIngan",rule:["Rule"],scenario:["lut"],scenarioOutline:["lut chovnatlh"],then:["* ","vaj "],when:[
"* ","qaSDI' "]},tr:{and:["* ","Ve ","Hem de ","Bir de ","Ayr\u0131ca ","\u0130laveten ","Buna ek olarak "],background:["Ge\xE7mi\u015F","Arka Plan","\xD6n Ko\u015Ful",
"\xD6nko\u015Ful","\xD6nceki Durum","Giri\u015F","Mukaddime","Mevcut Durum"],but:["* ","Fakat ","Ama ","Ancak ","Yaln\u0131z ","Lakin ","Me\u011Fer ki ","Buna m\
ukabil ","Aksi halde "],examples:["\xD6rnekler","De\u011Ferler"],feature:["\xD6zellik","\u0130\u015F Gereksinimi","Gereksinim","\u0130\u015Flev","Kullan\u0131c\u0131 Hika\
yesi","Yetenek","Teknik Gereksinim"],given:["* ","Mevcut ","\xD6nceden ","Ge\xE7mi\u015Fte ","Daha \xF6nce ","Halihaz\u0131rda ","Zaten ","Sistemde ","Diyelim k\
i ","Varsayal\u0131m ki ","Farz edelim ki ","Kabul edelim ki ","Ba\u015Flang\u0131\xE7ta ","Varsay\u0131lan olarak ","Biliniyor ki "],name:"Turkish",native:"T\xFCr\
k\xE7e",rule:["Kural","\u0130\u015F Kural\u0131","Kaide","H\xFCk\xFCm","Madde"],scenario:["\xD6rnek","Senaryo","Durum","Vaka"],scenarioOutline:["Senaryo tasla\u011F\u0131",
"Senaryo \u015Fablonu"],then:["* ","Beklenen ","O zaman ","Sonu\xE7 olarak ","B\xF6ylece ","Bunun \xFCzerine ","Bu durumda ","O takdirde ","\u015Eu halde ","Net\
ice itibariyle ","Buna binaen "],when:["* ","E\u011Fer ","E\u011Fer ki ","Ne zaman ","Ne zaman ki ","\u015Eayet "]},tt:{and:["* ","\u04BA\u04D9\u043C ","\u0412\u04D9 "],
background:["\u041A\u0435\u0440\u0435\u0448"],but:["* ","\u041B\u04D9\u043A\u0438\u043D ","\u04D8\u043C\u043C\u0430 "],examples:["\u04AE\u0440\u043D\u04D9\u043A\u043B\u04D9\u0440",
"\u041C\u0438\u0441\u0430\u043B\u043B\u0430\u0440"],feature:["\u041C\u04E9\u043C\u043A\u0438\u043D\u043B\u0435\u043A","\u04AE\u0437\u0435\u043D\u0447\u04D9\u043B\u0435\u043A\u043B\u0435\u043B\u0435\u043A"],
given:["* ","\u04D8\u0439\u0442\u0438\u043A "],name:"Tatar",native:"\u0422\u0430\u0442\u0430\u0440\u0447\u0430",rule:["Rule"],scenario:["\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0439"],
scenarioOutline:["\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0439\u043D\u044B\u04A3 \u0442\u04E9\u0437\u0435\u043B\u0435\u0448\u0435"],then:["* ","\u041D\u04D9\u0442\u0438\u0497\u04D9\u0434\u04D9 "],
when:["* ","\u04D8\u0433\u04D9\u0440 "]},uk:{and:["* ","\u0406 ","\u0410 \u0442\u0430\u043A\u043E\u0436 ","\u0422\u0430 "],background:["\u041F\u0435\u0440\u0435\u0434\u0443\u043C\u043E\u0432\u0430"],
but:["* ","\u0410\u043B\u0435 "],examples:["\u041F\u0440\u0438\u043A\u043B\u0430\u0434\u0438"],feature:["\u0424\u0443\u043D\u043A\u0446\u0456\u043E\u043D\u0430\u043B"],
given:["* ","\u041F\u0440\u0438\u043F\u0443\u0441\u0442\u0438\u043C\u043E ","\u041F\u0440\u0438\u043F\u0443\u0441\u0442\u0438\u043C\u043E, \u0449\u043E ","\u041D\u0435\u0445\u0430\u0439\
 ","\u0414\u0430\u043D\u043E "],name:"Ukrainian",native:"\u0423\u043A\u0440\u0430\u0457\u043D\u0441\u044C\u043A\u0430",rule:["Rule"],scenario:["\u041F\u0440\u0438\u043A\u043B\u0430\u0434",
"\u0421\u0446\u0435\u043D\u0430\u0440\u0456\u0439"],scenarioOutline:["\u0421\u0442\u0440\u0443\u043A\u0442\u0443\u0440\u0430 \u0441\u0446\u0435\u043D\u0430\u0440\u0456\u044E"],
then:["* ","\u0422\u043E ","\u0422\u043E\u0434\u0456 "],when:["* ","\u042F\u043A\u0449\u043E ","\u041A\u043E\u043B\u0438 "]},ur:{and:["* ","\u0627\u0648\u0631 "],
background:["\u067E\u0633 \u0645\u0646\u0638\u0631"],but:["* ","\u0644\u06CC\u06A9\u0646 "],examples:["\u0645\u062B\u0627\u0644\u06CC\u06BA"],feature:["\u0635\u0644\u0627\u062D\u06CC\u062A",
"\u06A9\u0627\u0631\u0648\u0628\u0627\u0631 \u06A9\u06CC \u0636\u0631\u0648\u0631\u062A","\u062E\u0635\u0648\u0635\u06CC\u062A"],given:["* ","\u0627\u06AF\u0631 ",
"\u0628\u0627\u0644\u0641\u0631\u0636 ","\u0641\u0631\u0636 \u06A9\u06CC\u0627 "],name:"Urdu",native:"\u0627\u0631\u062F\u0648",rule:["Rule"],scenario:["\u0645\u0646\u0638\u0631\u0646\u0627\u0645\
\u06C1"],scenarioOutline:["\u0645\u0646\u0638\u0631 \u0646\u0627\u0645\u06D2 \u06A9\u0627 \u062E\u0627\u06A9\u06C1"],then:["* ","\u067E\u06BE\u0631 ","\u062A\u0628 "],
when:["* ","\u062C\u0628 "]},uz:{and:["* ","\u0412\u0430 "],background:["\u0422\u0430\u0440\u0438\u0445"],but:["* ","\u041B\u0435\u043A\u0438\u043D ","\u0411\u0438\u0440\u043E\u043A ",
"\u0410\u043C\u043C\u043E "],examples:["\u041C\u0438\u0441\u043E\u043B\u043B\u0430\u0440"],feature:["\u0424\u0443\u043D\u043A\u0446\u0438\u043E\u043D\u0430\u043B"],
given:["* ","Belgilangan "],name:"Uzbek",native:"\u0423\u0437\u0431\u0435\u043A\u0447\u0430",rule:["Rule"],scenario:["\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0439"],
scenarioOutline:["\u0421\u0446\u0435\u043D\u0430\u0440\u0438\u0439 \u0441\u0442\u0440\u0443\u043A\u0442\u0443\u0440\u0430\u0441\u0438"],then:["* ","\u0423\u043D\u0434\u0430 "],
when:["* ","\u0410\u0433\u0430\u0440 "]},vi:{and:["* ","V\xE0 "],background:["B\u1ED1i c\u1EA3nh"],but:["* ","Nh\u01B0ng "],examples:["D\u1EEF li\u1EC7u"],feature:[
"T\xEDnh n\u0103ng"],given:["* ","Bi\u1EBFt ","Cho "],name:"Vietnamese",native:"Ti\u1EBFng Vi\u1EC7t",rule:["Quy t\u1EAFc"],scenario:["T\xECnh hu\u1ED1ng","K\u1ECBch\
 b\u1EA3n"],scenarioOutline:["Khung t\xECnh hu\u1ED1ng","Khung k\u1ECBch b\u1EA3n"],then:["* ","Th\xEC "],when:["* ","Khi "]},"zh-CN":{and:["* ","\u800C\u4E14",
"\u5E76\u4E14","\u540C\u65F6"],background:["\u80CC\u666F"],but:["* ","\u4F46\u662F"],examples:["\u4F8B\u5B50"],feature:["\u529F\u80FD"],given:["* ","\u5047\u5982",
"\u5047\u8BBE","\u5047\u5B9A"],name:"Chinese simplified",native:"\u7B80\u4F53\u4E2D\u6587",rule:["Rule","\u89C4\u5219"],scenario:["\u573A\u666F","\u5267\u672C"],
scenarioOutline:["\u573A\u666F\u5927\u7EB2","\u5267\u672C\u5927\u7EB2"],then:["* ","\u90A3\u4E48"],when:["* ","\u5F53"]},ml:{and:["* ","\u0D12\u0D2A\u0D4D\u0D2A\u0D02"],
background:["\u0D2A\u0D36\u0D4D\u0D1A\u0D3E\u0D24\u0D4D\u0D24\u0D32\u0D02"],but:["* ","\u0D2A\u0D15\u0D4D\u0D37\u0D47"],examples:["\u0D09\u0D26\u0D3E\u0D39\u0D30\u0D23\u0D19\u0D4D\u0D19\u0D7E"],
feature:["\u0D38\u0D35\u0D3F\u0D36\u0D47\u0D37\u0D24"],given:["* ","\u0D28\u0D7D\u0D15\u0D3F\u0D2F\u0D24\u0D4D"],name:"Malayalam",native:"\u0D2E\u0D32\u0D2F\u0D3E\u0D33\u0D02",
rule:["\u0D28\u0D3F\u0D2F\u0D2E\u0D02"],scenario:["\u0D30\u0D02\u0D17\u0D02"],scenarioOutline:["\u0D38\u0D3E\u0D39\u0D1A\u0D30\u0D4D\u0D2F\u0D24\u0D4D\u0D24\u0D3F\u0D28\u0D4D\u0D31\u0D46 \u0D30\u0D42\u0D2A\u0D30\u0D47\u0D16"],
then:["* ","\u0D2A\u0D3F\u0D28\u0D4D\u0D28\u0D46"],when:["\u0D0E\u0D2A\u0D4D\u0D2A\u0D47\u0D3E\u0D7E"]},"zh-TW":{and:["* ","\u800C\u4E14","\u4E26\u4E14","\u540C\u6642"],
background:["\u80CC\u666F"],but:["* ","\u4F46\u662F"],examples:["\u4F8B\u5B50"],feature:["\u529F\u80FD"],given:["* ","\u5047\u5982","\u5047\u8A2D","\u5047\u5B9A"],
name:"Chinese traditional",native:"\u7E41\u9AD4\u4E2D\u6587",rule:["Rule"],scenario:["\u5834\u666F","\u5287\u672C"],scenarioOutline:["\u5834\u666F\u5927\u7DB1",
"\u5287\u672C\u5927\u7DB1"],then:["* ","\u90A3\u9EBC"],when:["* ","\u7576"]},mr:{and:["* ","\u0906\u0923\u093F ","\u0924\u0938\u0947\u091A "],background:["\u092A\u093E\u0930\u094D\u0936\
\u094D\u0935\u092D\u0942\u092E\u0940"],but:["* ","\u092A\u0923 ","\u092A\u0930\u0902\u0924\u0941 "],examples:["\u0909\u0926\u093E\u0939\u0930\u0923"],feature:["\
\u0935\u0948\u0936\u093F\u0937\u094D\u091F\u094D\u092F","\u0938\u0941\u0935\u093F\u0927\u093E"],given:["* ","\u091C\u0930","\u0926\u093F\u0932\u0947\u0932\u094D\u092F\u093E \u092A\u094D\u0930\u092E\u093E\u0923\u0947 "],
name:"Marathi",native:"\u092E\u0930\u093E\u0920\u0940",rule:["\u0928\u093F\u092F\u092E"],scenario:["\u092A\u0930\u093F\u0926\u0943\u0936\u094D\u092F"],scenarioOutline:[
"\u092A\u0930\u093F\u0926\u0943\u0936\u094D\u092F \u0930\u0942\u092A\u0930\u0947\u0916\u093E"],then:["* ","\u092E\u0917 ","\u0924\u0947\u0935\u094D\u0939\u093E "],
when:["* ","\u091C\u0947\u0935\u094D\u0939\u093E "]},amh:{and:["* ","\u12A5\u1293 "],background:["\u1245\u12F5\u1218 \u1201\u1294\u1273","\u1218\u1290\u123B","\u1218\
\u1290\u123B \u1200\u1233\u1265"],but:["* ","\u130D\u1295 "],examples:["\u121D\u1233\u120C\u12CE\u127D","\u1201\u1293\u1274\u12CE\u127D"],feature:["\u1235\u122B",
"\u12E8\u1270\u1348\u1208\u1308\u12CD \u1235\u122B","\u12E8\u121A\u1348\u1208\u1308\u12CD \u12F5\u122D\u130A\u1275"],given:["* ","\u12E8\u1270\u1230\u1320 "],name:"\
Amharic",native:"\u12A0\u121B\u122D\u129B",rule:["\u1205\u130D"],scenario:["\u121D\u1233\u120C","\u1201\u1293\u1274"],scenarioOutline:["\u1201\u1293\u1274 \u12DD\u122D\u12DD\u122D",
"\u1201\u1293\u1274 \u12A0\u1265\u1290\u1275"],then:["* ","\u12A8\u12DA\u12EB "],when:["* ","\u1218\u127C "]}};var DIALECT_DICT=gherkin_languages_default,LANGUAGE_PATTERN=/^\s*#\s*language\s*:\s*([a-zA-Z\-_]+)\s*$/;function addKeywordTypeMappings(h,keywords,keywordType){
for(let k of keywords)k in h||(h[k]=[]),h[k].push(keywordType)}var GherkinClassicTokenMatcher=class{defaultDialectName;dialect;dialectName;activeDocStringSeparator;indentToRemove;keywordTypesMap;sortedStepKeywords;constructor(defaultDialectName="\
en"){this.defaultDialectName=defaultDialectName,this.reset()}changeDialect(newDialectName,location){let newDialect=DIALECT_DICT[newDialectName];if(!newDialect)throw NoSuchLanguageException.
create(newDialectName,location);this.dialectName=newDialectName,this.dialect=newDialect,this.initializeKeywordTypes(),this.initializeSortedStepKeywords()}reset(){
this.dialectName!==this.defaultDialectName&&this.changeDialect(this.defaultDialectName),this.activeDocStringSeparator=null,this.indentToRemove=0}initializeKeywordTypes(){
this.keywordTypesMap={},addKeywordTypeMappings(this.keywordTypesMap,this.dialect.given,StepKeywordType.CONTEXT),addKeywordTypeMappings(this.keywordTypesMap,this.
dialect.when,StepKeywordType.ACTION),addKeywordTypeMappings(this.keywordTypesMap,this.dialect.then,StepKeywordType.OUTCOME),addKeywordTypeMappings(this.keywordTypesMap,
[].concat(this.dialect.and).concat(this.dialect.but),StepKeywordType.CONJUNCTION)}initializeSortedStepKeywords(){this.sortedStepKeywords=[].concat(this.dialect.
given).concat(this.dialect.when).concat(this.dialect.then).concat(this.dialect.and).concat(this.dialect.but).sort(compareStepKeywords)}match_TagLine(token){return token.
line.startsWith("@")?(this.setTokenMatched(token,TokenType.TagLine,null,null,null,null,this.getTags(token.line)),!0):!1}match_FeatureLine(token){return this.matchTitleLine(
token,TokenType.FeatureLine,this.dialect.feature)}match_ScenarioLine(token){return this.matchTitleLine(token,TokenType.ScenarioLine,this.dialect.scenario)||this.
matchTitleLine(token,TokenType.ScenarioLine,this.dialect.scenarioOutline)}match_BackgroundLine(token){return this.matchTitleLine(token,TokenType.BackgroundLine,
this.dialect.background)}match_ExamplesLine(token){return this.matchTitleLine(token,TokenType.ExamplesLine,this.dialect.examples)}match_RuleLine(token){return this.
matchTitleLine(token,TokenType.RuleLine,this.dialect.rule)}match_TableRow(token){return token.line.startsWith("|")?(this.setTokenMatched(token,TokenType.TableRow,
null,null,null,null,token.line.getTableCells()),!0):!1}match_Empty(token){return token.line.isEmpty?(this.setTokenMatched(token,TokenType.Empty,null,null,0),!0):
!1}match_Comment(token){if(token.line.startsWith("#")){let text=token.line.getLineText(0);return this.setTokenMatched(token,TokenType.Comment,text,null,0),!0}return!1}match_Language(token){
let match=token.line.trimmedLineText.match(LANGUAGE_PATTERN);if(match){let newDialectName=match[1];return this.setTokenMatched(token,TokenType.Language,newDialectName),
this.changeDialect(newDialectName,token.location),!0}return!1}match_DocStringSeparator(token){return this.activeDocStringSeparator==null?this._match_DocStringSeparator(
token,'"""',!0)||this._match_DocStringSeparator(token,"```",!0):this._match_DocStringSeparator(token,this.activeDocStringSeparator,!1)}_match_DocStringSeparator(token,separator,isOpen){
if(token.line.startsWith(separator)){let mediaType=null;return isOpen?(mediaType=token.line.getRestTrimmed(separator.length),this.activeDocStringSeparator=separator,
this.indentToRemove=token.line.indent):(this.activeDocStringSeparator=null,this.indentToRemove=0),this.setTokenMatched(token,TokenType.DocStringSeparator,mediaType,
separator),!0}return!1}match_EOF(token){return token.isEof?(this.setTokenMatched(token,TokenType.EOF),!0):!1}match_StepLine(token){for(let keyword of this.sortedStepKeywords)
if(token.line.startsWith(keyword)){let title=token.line.getRestTrimmed(keyword.length),keywordTypes=this.keywordTypesMap[keyword],keywordType=keywordTypes[0];return keywordTypes.
length>1&&(keywordType=StepKeywordType.UNKNOWN),this.setTokenMatched(token,TokenType.StepLine,title,keyword,null,keywordType),!0}return!1}match_Other(token){let text=token.
line.getLineText(this.indentToRemove);return this.setTokenMatched(token,TokenType.Other,this.unescapeDocString(text),null,0),!0}getTags(line){let uncommentedLine=line.
trimmedLineText.split(/\s#/g,2)[0],column=line.indent+1,items=uncommentedLine.split("@"),tags=[];for(let i=0;i<items.length;i++){let item=items[i].trimRight();if(item.
length===0)continue;if(!item.match(/^\S+$/))throw ParserException.create("A tag may not contain whitespace",line.lineNumber,column);let span={column,text:`@${item}`};
tags.push(span),column+=countSymbols(items[i])+1}return tags}matchTitleLine(token,tokenType,keywords){for(let keyword of keywords)if(token.line.startsWithTitleKeyword(
keyword)){let title=token.line.getRestTrimmed(keyword.length+1);return this.setTokenMatched(token,tokenType,title,keyword),!0}return!1}setTokenMatched(token,matchedType,text,keyword,indent,keywordType,items){
token.matchedType=matchedType,token.matchedText=text,token.matchedKeyword=keyword,token.matchedKeywordType=keywordType,token.matchedIndent=typeof indent=="numbe\
r"?indent:token.line==null?0:token.line.indent,token.matchedItems=items||[],token.location.column=token.matchedIndent+1,token.matchedGherkinDialect=this.dialectName}unescapeDocString(text){
return this.activeDocStringSeparator==='"""'?text.replace('\\"\\"\\"','"""'):this.activeDocStringSeparator==="```"?text.replace("\\`\\`\\`","```"):text}};var KeywordPrefix;(function(KeywordPrefix2){KeywordPrefix2.BULLET="^(\\s*[*+-]\\s*)",KeywordPrefix2.HEADER="^(#{1,6}\\s)"})(KeywordPrefix||(KeywordPrefix={}));var pickleStepTypeFromKeyword={[StepKeywordType.UNKNOWN]:PickleStepType.UNKNOWN,[StepKeywordType.CONTEXT]:PickleStepType.CONTEXT,[StepKeywordType.ACTION]:PickleStepType.
ACTION,[StepKeywordType.OUTCOME]:PickleStepType.OUTCOME,[StepKeywordType.CONJUNCTION]:null};var MAX_LINES=1e4,ENGLISH_KEYWORD=/^([ \t]*)((?:feature|rule|background|scenario(?: outline| template)?|examples?)[ \t]*:|(?:given|when|then|and|but) )/gim;function readGherkin(text,source){
if(text.split(`
`).length>MAX_LINES)throw new Error(`it has over ${MAX_LINES} lines`);let feature=parse(capitalised(text.replace(/[^\S\n]{200,}/g," ")));return(feature?.children.
flatMap(({rule,scenario})=>rule?.children.map(child=>child.scenario)??[scenario])??[]).filter(scenario=>scenario!==void 0).map(({name,tags,location,steps})=>{let{
id,text:title}=splitId(name),texts=steps.map(step=>step.text);return{id:id??idAmong(tags),text:title||texts.join(", "),source,line:location.line,parentId:idAmong(
feature?.tags),steps:texts}})}function parse(text){try{return new Parser(new AstBuilder(IdGenerator_exports.incrementing()),new GherkinClassicTokenMatcher).parse(
text).feature}catch(error){let line=/\((\d+):\d+\)/.exec(String(error))?.[1];throw new Error(line?`it is not Gherkin at line ${line}`:describeError(error),{cause:error})}}
function capitalised(text){return text.replace(ENGLISH_KEYWORD,(_,margin,keyword)=>margin+keyword.toLowerCase().replace(/\s+:/,":").replace(/\b[a-z]/g,letter=>letter.
toUpperCase()))}function idAmong(tags=[]){return tags.map(({name})=>name.replace(/^@(\w+[:=])?/,"")).find(isId)}export{readGherkin};
