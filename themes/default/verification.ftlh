<#-- How much of the page is verified. Only a block that passed whole counts, and only that is green. -->
<#macro others blocks isReport>
  <#local counts = blocks.counts + (blocks.onlyShown gt 0)?then({"not run": blocks.onlyShown}, {})>
  <#list counts?keys?filter(status -> status != "passed")>
    ${" ("}<#t>
    <#items as status>
      <#if status == "not run">
        <span class="wd-count">${counts[status]} ${status}</span><#t>
      <#else>
        <#local id = isReport?then("report-" + status, blocks.firstIds[status]!"")>
        <a class="wd-count wordish-${status}" href="#${id}">${counts[status]} ${status}</a><#t>
      </#if>
      <#sep>${", "}</#sep><#t>
    </#items>
    )<#t>
  </#list>
  <#if blocks.mistakes gt 0>; <a class="wd-count wordish-failed" href="#report-mistakes">${blocks.mistakes} mistake<#if blocks.mistakes != 1>s</#if> in the sources</a></#if><#t>
</#macro>
<#if site.blocks.total gt 0 || site.blocks.mistakes gt 0>
<#assign isReport = page.address == site.report>
<#assign blocks = isReport?then(site.blocks, page.blocks)>
<aside class="wd-verified wd-${blocks.verdict}" aria-label="Verification">
<#if blocks.total == 0 && blocks.mistakes == 0>
No verified blocks on this page
<#else>
<span class="wd-meter" aria-hidden="true"><#list blocks.counts as status, count><span class="wordish-${status}" style="flex-grow: ${count}"></span></#list><#if blocks.onlyShown gt 0><span class="wordish-ignored" style="flex-grow: ${blocks.onlyShown}"></span></#if><#if blocks.mistakes gt 0><span class="wordish-failed" style="flex-grow: ${blocks.mistakes}"></span></#if></span>
<strong>${blocks.passed} of ${blocks.total}</strong> block<#if blocks.total != 1>s</#if> verified ${isReport?then("in this manual", "on this page")}<@others blocks isReport/>
</#if>
<#if site.report?has_content && !isReport>
<a class="wd-to-report" href="${link(site.report)}">Test report</a>
</#if>
<#if blocks.verifiedWith?has_content>
<span class="wd-with">Run on ${blocks.verifiedWith}</span>
</#if>
</aside>
</#if>
