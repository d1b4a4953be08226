<header class="wd-header">
<a class="wd-menu wd-button" href="#_navigation" aria-label="${site.words.Menu}"></a>
<a class="wd-brand" href="${link(site.home)}"><#if site.logo?has_content><img src="${link(site.logo)}" alt=""></#if><span>${site.shortTitle}<#if site.release?has_content && site.shortTitle == site.project> <small>${site.release}</small></#if></span></a>
<#if !isSearch>
<form class="wd-search" role="search" action="${link(site.search)}"><input type="search" name="q" placeholder="${site.words.Search}" aria-label="${site.words.Search}" aria-keyshortcuts="/" autocomplete="off" autocapitalize="off" spellcheck="false"></form>
<a class="wd-find wd-button" href="${link(site.search)}" aria-label="${site.words.Search}"></a>
</#if>
<button class="wd-theme wd-button" type="button" aria-label="Colours"></button>
</header>
