// @ts-check

/** A product page with two mistakes that are easy to make. */
export const EXAMPLE = `<script type="application/ld+json">
{
  "@context": "https://schema.org",
  "@type": "Product",
  "name": "Tern desk lamp",
  "description": "Brass, with a linen shade.",
  "image": "https://shop.example/tern.jpg",
  "brand": { "@type": "Brand", "name": "Harbour" },
  "sku": "TERN-1",
  "colour": "Brass",
  "offers": {
    "@type": "Offer",
    "price": "89.00",
    "availability": "https://schema.org/InStock"
  }
}
</script>
<nav itemscope itemtype="https://schema.org/BreadcrumbList">
  <p itemprop="itemListElement" itemscope itemtype="https://schema.org/ListItem">
    <b itemprop="name">Lamps</b> <meta itemprop="position" content="1">
  </p>
</nav>`;
