// The front door for a user's price list, and for what a drive costs by it.
export { priceOf, purchasesOf, type Price, type Purchase } from "../engineering/purchasing/price";
export { kindOfBelt } from "../parts/belt";
export { PriceList } from "../parts/priceList";
export { priceNote, purchaseName, stockNotes, stockSummary, unreadNotes } from "../presenting/purchasing/price";
export { readStock, worthAsStock } from "../reading/stock/stock";
