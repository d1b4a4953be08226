<#-- How much of the page is verified. Only a block that passed counts, and only that is green. -->
<#if site.blocks.total gt 0>
<#assign isReport = page.name + ".html" == site.report>
<#assign blocks = isReport?then(site.blocks, page.blocks)>
<#assign scope = isReport?then("in this manual", "on this page")>
<p class="wd-verified wd-${blocks.verdict}">
<#if blocks.total == 0>
<span>No shell examples to verify here</span>
<#else>
<span class="wd-meter" aria-hidden="true"><#list blocks.counts as status, count><span class="wordish-${status}" style="flex-grow: ${count}"></span></#list></span>
<span><strong>${blocks.passed} of ${blocks.total}</strong> example<#if blocks.total != 1>s</#if> verified ${scope}<#list blocks.counts?keys?filter(status -> status != "passed")> (<#items as status><#if (status == "failed" || status == "aborted") && blocks.firstBroken?has_content><a class="wd-to-failure" href="#${blocks.firstBroken}">${blocks.counts[status]} ${status}</a><#else>${blocks.counts[status]} ${status}</#if><#sep>, </#items>)</#list></span>
</#if>
<#if site.report?has_content && !isReport>
<a class="wd-to-report" href="${link(site.report)}">Test report</a>
</#if>
</p>
</#if>
