import { type Iterator, iteratorOf } from "../../runtime/collection/iterator";
import { type Product as AnyProduct, productElements } from "../../runtime/product";

export const Product = {
  productIterator: (self: AnyProduct): Iterator => iteratorOf(productElements(self)),
};
