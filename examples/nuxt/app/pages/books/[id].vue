<script setup lang="ts">
import { microdata, stringifyJsonLd } from 'entity-ld/client';

const { data } = await useFetch(`/api/books/${useRoute().params.id}`);
const book = data.value;
if (!book) throw createError({ status: 404 });

const view = microdata(book, { dialect: 'vue' });
const isOpen = ref(false);
useHead({ script: [{ type: 'application/ld+json', innerHTML: stringifyJsonLd(book) }] });
</script>

<template>
  <article v-bind="view.scope">
    <h1 v-bind="view.prop('title')">{{ view.value?.title }}</h1>
    <p v-for="(author, position) in view.items('authors')" :key="position" v-bind="author.scope">
      <b v-bind="author.prop('name')">{{ author.value?.name }}</b>
    </p>
    <button @click="isOpen = !isOpen">Details</button>
    <p v-if="isOpen">
      <time v-bind="view.prop('publishedOn', 'time')">{{ view.value?.publishedOn }}</time>
      <span v-html="view.hidden('price', 'currency')" />
    </p>
    <span v-else v-html="view.hidden('publishedOn', 'price', 'currency')" />
  </article>
</template>
