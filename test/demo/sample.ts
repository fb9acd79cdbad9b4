import type { Files } from "../world/commits.ts";
import type { World } from "../world/world.ts";

const CONFIG = `metabranches:
  staging:
    label: staging
    preview: https://{slug}.shop.example.com
    paths:
      CHANGELOG.md: union
dashboard: true
`;

const CART = `import { taxFor } from "./tax.js";

export function subtotal(items) {
  return items.reduce((sum, item) => sum + item.price * item.quantity, 0);
}

export function shipping(items) {
  return items.length === 0 ? 0 : 495;
}

export function total(cart) {
  const goods = subtotal(cart.items);
  return goods + taxFor(goods) + shipping(cart.items);
}
`;

const CHANGELOG = "# Changelog\n\n## Unreleased\n\n- Show prices with tax.\n";

export const SHOP: Files = {
  ".metabranch.yaml": CONFIG,
  "CHANGELOG.md": CHANGELOG,
  "README.md": "# Shop\n\nA small web shop. Prices are in cents.\n",
  "src/cart.js": CART,
  "src/tax.js": "export const taxFor = (cents) => Math.round(cents * 0.2);\n",
};

/** The cart with both coupons and gift wrapping. */
export function resolvedCart(conflicted: string): string {
  const both = "  const goods = subtotal(cart.items) - cart.coupon.value + (cart.giftWrap ? 300 : 0);\n";
  return conflicted.replace(/^<{7}.*^>{7}.*?\n/ms, both);
}

/** Four labelled pull requests: two change the same line, and two add to the changelog. */
export function openPullRequests(world: World) {
  const open = (number: number, branch: string, title: string, files: Files) => {
    world.commit(branch, files, { message: title });
    return world.openPull(branch, { number, title, labels: ["staging"] });
  };
  const goods = "const goods = subtotal(cart.items);";
  return {
    coupons: open(11, "coupons", "Accept coupon codes", {
      "src/cart.js": CART.replace(goods, "const goods = subtotal(cart.items) - cart.coupon.value;"),
      "CHANGELOG.md": `${CHANGELOG}- Accept coupon codes.\n`,
    }),
    search: open(12, "search", "Search the catalogue", {
      "src/search.js": "export const search = (items, word) => items.filter((item) => item.name.includes(word));\n",
      "CHANGELOG.md": `${CHANGELOG}- Search the catalogue.\n`,
    }),
    shipping: open(13, "free-shipping", "Ship large orders for free", {
      "src/cart.js": CART.replace("items.length === 0 ?", "items.length === 0 || subtotal(items) >= 5000 ?"),
    }),
    giftWrap: open(14, "gift-wrap", "Offer gift wrapping", {
      "src/cart.js": CART.replace(goods, "const goods = subtotal(cart.items) + (cart.giftWrap ? 300 : 0);"),
    }),
  };
}
