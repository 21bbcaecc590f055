<script lang="ts">
  import { microdata, toJsonLdScript } from 'entity-ld/client';
  import type { PageProps } from './$types';

  let { data }: PageProps = $props();
  const view = $derived(microdata(data.book, { dialect: 'svelte' }));
  let isOpen = $state(false);
</script>

<article {...view.scope}>
  <h1 {...view.prop('title')}>{view.value?.title}</h1>
  {#each view.items('authors') as author}
    <p {...author.scope}><b {...author.prop('name')}>{author.value?.name}</b></p>
  {/each}
  <button onclick={() => (isOpen = !isOpen)}>Details</button>
  {#if isOpen}
    <p>
      <time {...view.prop('publishedOn', 'time')}>{view.value?.publishedOn}</time>
      {@html view.hidden('price', 'currency')}
    </p>
  {:else}
    {@html view.hidden('publishedOn', 'price', 'currency')}
  {/if}
</article>
{@html toJsonLdScript(data.book)}
