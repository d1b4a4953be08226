<#-- How much of the page is verified. Only a block that passed whole counts, and only that is green. -->
<#if site.blocks.total gt 0 || site.blocks.mistakes gt 0>
<#assign isReport = page.address == site.report>
<#assign blocks = isReport?then(site.blocks, page.blocks)>
<aside class="wd-verified wd-${blocks.verdict}" aria-label="Verification">
<#if blocks.total == 0 && blocks.mistakes == 0>
No verified blocks on this page
<#else>
<span class="wd-meter" aria-hidden="true"><#list blocks.counts as status, count><span class="wordish-${status}" style="flex-grow: ${count}"></span></#list><#if blocks.onlyShown gt 0><span class="wordish-ignored" style="flex-grow: ${blocks.onlyShown}"></span></#if><#if blocks.mistakes gt 0><span class="wordish-failed" style="flex-grow: ${blocks.mistakes}"></span></#if></span>
${isReport?then(blocks.ofSite, blocks.ofPage)}
</#if>
<#if site.report?has_content && !isReport>
<a class="wd-to-report" href="${link(site.report)}">Test report</a>
</#if>
<#if blocks.verifiedWith?has_content>
<span class="wd-with">Run on ${blocks.verifiedWith}</span>
</#if>
</aside>
</#if>
