import { PriorityQueue as Heap } from "../../../runtime/collection/priority-queue";
import { NoSuchElementException, RuntimeException, throwable } from "../../../runtime/exceptions";
import { JavaCollection } from "./adapters/collection";
import { JavaList, ListContents } from "./adapters/list";
import { type AnyComparator, Comparator } from "./comparators";

export const EmptyStackException = throwable("java.util.EmptyStackException", RuntimeException);

const ITERATORS = new Map([
  ["java.util.LinkedList", "LinkedList$ListItr"],
  ["java.util.ArrayDeque", "ArrayDeque$DeqIterator"],
  ["java.util.Stack", "Vector$Itr"],
]);

function requireElements(collection: JavaCollection): void {
  if (collection.isEmpty()) throw new NoSuchElementException();
}

abstract class GrowingList extends JavaList<ListContents> {
  constructor(capacityOrSource?: number | JavaCollection) {
    super(
      new ListContents(typeof capacityOrSource === "object" ? capacityOrSource.toArray() : []),
      `java.util.${ITERATORS.get(new.target.className) ?? "ArrayList$Itr"}`,
    );
  }
}

export class ArrayList extends GrowingList {
  static override readonly className = "java.util.ArrayList";
}

abstract class Deque extends GrowingList {
  addFirst(element: unknown): void {
    this.insert(0, element);
  }

  peek(): unknown {
    return this.elements()[0] ?? null;
  }

  peekLast(): unknown {
    return this.elements().at(-1) ?? null;
  }

  poll(): unknown {
    return this.elements().shift() ?? null;
  }

  pollLast(): unknown {
    return this.elements().pop() ?? null;
  }

  element(): unknown {
    requireElements(this);
    return this.peek();
  }

  getLast(): unknown {
    requireElements(this);
    return this.peekLast();
  }

  removeFirst(): unknown {
    requireElements(this);
    return this.poll();
  }

  removeLast(): unknown {
    requireElements(this);
    return this.pollLast();
  }
}

export class LinkedList extends Deque {
  static override readonly className = "java.util.LinkedList";
}

export class ArrayDeque extends Deque {
  static override readonly className = "java.util.ArrayDeque";
}

export class Stack extends GrowingList {
  static override readonly className = "java.util.Stack";

  push(element: unknown): unknown {
    this.add(element);
    return element;
  }

  peek(): unknown {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.elements().at(-1);
  }

  pop(): unknown {
    this.peek();
    return this.elements().pop();
  }
}

/** Scala's heap under the reversed order, which sifts just as Java's does. */
export class PriorityQueue extends JavaCollection<Heap> {
  static override readonly className = "java.util.PriorityQueue";

  constructor(...capacityOrComparator: (number | AnyComparator)[]) {
    super(
      new Heap(Comparator.reversed(capacityOrComparator.find((argument) => typeof argument === "object"))),
      "java.util.PriorityQueue$Itr",
    );
  }

  peek(): unknown {
    return this.isEmpty() ? null : this.contents.iterator().next();
  }

  poll(): unknown {
    return this.isEmpty() ? null : this.contents.dequeue();
  }

  element(): unknown {
    requireElements(this);
    return this.peek();
  }

  removeFirst(): unknown {
    requireElements(this);
    return this.poll();
  }
}
