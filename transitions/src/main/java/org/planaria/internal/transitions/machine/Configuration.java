package org.planaria.internal.transitions.machine;

import gnu.trove.stack.TIntStack;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planaria.internal.transitions.definition.Effect;

/**
 * The stacks, buffer and arcs of a derivation, all in one {@code int[]} that is reused from
 * sentence to sentence.
 *
 * <p>Each node has a record at {@code memory()[node * STRIDE + field]}. Words are 1 to n. Node 0
 * means "none" and its record stays zero, so a chain of look-ups needs no branches. Node n + 1 is
 * an end marker that takes no arcs. There are no arcs from a root: a word without a head is one.
 * After the records come the registers, the stacks beyond the first, and the arcs of a graph.
 */
public final class Configuration {
  /** The length of a node's record. */
  public static final int STRIDE = 16;

  /** The head, or 0 if there is none yet. In a graph, the latest head. */
  public static final int HEAD = 0;

  /** The id of the label of the arc from {@link #HEAD} plus one, or 0. */
  public static final int LABEL = 1;

  /** The outermost left child. */
  public static final int LEFT1 = 2;

  /** The second outermost left child. */
  public static final int LEFT2 = 3;

  /** The outermost right child. */
  public static final int RIGHT1 = 4;

  /** The second outermost right child. */
  public static final int RIGHT2 = 5;

  /** The number of left children. */
  public static final int LEFT_COUNT = 6;

  /** The number of right children. */
  public static final int RIGHT_COUNT = 7;

  /** The labels of the left children, as the bits {@code 1 << (label & 31)}. */
  public static final int LEFT_LABELS = 8;

  /** The labels of the right children, as the bits {@code 1 << (label & 31)}. */
  public static final int RIGHT_LABELS = 9;

  /** The first word of the node's yield, as known when its arcs were added. */
  public static final int LEFT_EDGE = 10;

  /** The last word of the node's yield, as known when its arcs were added. */
  public static final int RIGHT_EDGE = 11;

  /** The next node down the first stack. */
  public static final int BELOW = 12;

  /** The next node in the buffer. */
  public static final int NEXT = 13;

  /** Union-find: the parent if positive, else minus the rank. */
  private static final int COMPONENT = 14;

  /** Where the node's latest incoming arc is stored, in a graph. */
  private static final int INCOMING = 15;

  static final int TOP = 0;
  static final int FRONT = 1;
  static final int STACK_SIZE = 2;
  static final int LAST_TRANSITION = 3;
  static final int PROGRESS = 4;
  static final int ACTIVE = 5;
  public static final int SWITCHES = 6;
  private static final int HEADLESS = 7;
  private static final int FIRST_PENDING = 8;
  private static final int ARC_COUNT = 9;
  private static final int REGISTERS = 10;

  /** How far {@link #hiddenHeadless} looks, so that a step takes constant time. */
  private static final int HEADLESS_REACH = 16;

  /** How far down the stack {@link #signature} looks, for the same reason. */
  private static final int SIGNATURE_REACH = 8;

  private static final int ARC_HEAD = 0;
  private static final int ARC_DEPENDENT = 1;
  private static final int ARC_LABEL = 2;
  private static final int ARC_EARLIER = 3;
  private static final int ARC_WIDTH = 4;

  private final int stacks;
  private final boolean endMarker;
  private final boolean components;
  private final boolean graphs;
  private final boolean cycles;
  private final boolean sites;

  private int[] memory = new int[0];
  private @Nullable WriteLog log;
  private int words;
  private int registers;
  private int arcs;

  /** Makes a configuration of no system, to hold a tree given by {@link #addArc}. */
  public Configuration() {
    this(new ConfigurationShape(1, false, false, false, false, false));
  }

  public Configuration(ConfigurationShape layout) {
    stacks = layout.stacks();
    endMarker = layout.endMarker();
    components = layout.components();
    graphs = layout.graphs();
    cycles = layout.cycles();
    sites = layout.sites();
    reset(0);
  }

  /** Becomes the initial configuration for a sentence. This is not logged. */
  public void reset(int words) {
    this.words = words;
    registers = (words + 2) * STRIDE;
    arcs = registers + REGISTERS + (stacks == 1 ? 0 : stacks * (words + 4));
    // A plane holds under 4n arcs, and the caller may then give each word one more.
    int length = arcs + (graphs ? ARC_WIDTH * (4 * stacks + 1) * words : 0);
    if (memory.length < length) {
      memory = new int[length + length / 2];
    } else {
      Arrays.fill(memory, 0, length, 0);
    }
    int[] m = memory;
    for (int node = 1; node <= words + 1; node++) {
      m[node * STRIDE + LEFT_EDGE] = node;
      m[node * STRIDE + RIGHT_EDGE] = node;
      m[node * STRIDE + NEXT] = node + 1;
    }
    m[(words + 1) * STRIDE + NEXT] = 0;
    if (!endMarker) {
      m[words * STRIDE + NEXT] = 0;
    }
    m[registers + HEADLESS] = words;
    m[registers + FRONT] = Math.min(words, 1);
    if (sites && words > 0) {
      for (int word = 2; word <= words; word++) {
        m[word * STRIDE + BELOW] = word - 1;
      }
      m[registers + FIRST_PENDING] = 1;
      m[registers + TOP] = 1;
      m[registers + FRONT] = m[STRIDE + NEXT];
      m[registers + PROGRESS] = 1;
    }
  }

  /** Becomes a copy of another configuration of the same system. This is not logged either. */
  public void copy(Configuration other) {
    words = other.words;
    registers = other.registers;
    arcs = other.arcs;
    int length = graphs ? other.memory.length : arcs;
    if (memory.length < length) {
      memory = new int[length];
    }
    System.arraycopy(other.memory, 0, memory, 0, length);
  }

  /**
   * Returns the state itself, which other packages only read. {@link #reset} may replace the array.
   */
  public int[] memory() {
    return memory;
  }

  /** Returns the length of the sentence. */
  public int words() {
    return words;
  }

  /** Returns the top of the active stack, or 0. */
  public int top() {
    return memory[registers + TOP];
  }

  /** Returns the node under {@code node} on the active stack, or 0. */
  public int below(int node) {
    return memory[stacks == 1 ? node * STRIDE + BELOW : link(activeStack(), node)];
  }

  /** Returns the front of the buffer, or 0. */
  public int front() {
    return memory[registers + FRONT];
  }

  /** Returns the node after {@code node} in the buffer, or 0. */
  public int next(int node) {
    return memory[node * STRIDE + NEXT];
  }

  /** Returns the top of the stack that a Switch would activate, or 0 if there is one stack. */
  public int inactiveTop() {
    return stacks == 1 ? 0 : memory[parked(stackAfter(1))];
  }

  /** Returns the node under {@code node} on the stack of {@link #inactiveTop}. */
  public int inactiveBelow(int node) {
    return stacks == 1 ? 0 : memory[link(stackAfter(1), node)];
  }

  /**
   * With several stacks, returns the nearest headless word before {@code word} other than the top,
   * which a Switch may still reach. Returns 0 with one stack, or if none is close.
   */
  public int hiddenHeadless(int word) {
    if (stacks > 1) {
      for (int node = word - 1; node > 0 && node >= word - HEADLESS_REACH; node--) {
        if (head(node) == 0 && node != top()) {
          return node;
        }
      }
    }
    return 0;
  }

  /** Returns the number of nodes on the active stack. With sites, this walks the stack. */
  public int stackSize() {
    if (!sites) {
      return memory[registers + STACK_SIZE];
    }
    int size = 0;
    for (int node = top(); node != 0; node = below(node)) {
      size++;
    }
    return size;
  }

  /** Returns the index of the active stack, from 0. */
  public int activeStack() {
    return memory[registers + ACTIVE];
  }

  /** Tells whether the derivation is over. */
  public boolean isTerminal() {
    return sites ? headless() <= 1 : front() == 0;
  }

  /** Returns the number of words without a head. */
  public int headless() {
    return memory[registers + HEADLESS];
  }

  /** Returns the head of a word, or 0 if it has none. In a graph, the latest head. */
  public int head(int word) {
    return memory[word * STRIDE + HEAD];
  }

  /** Returns the label id of a word's arc, or -1 if it has none. */
  public int label(int word) {
    return memory[word * STRIDE + LABEL] - 1;
  }

  /** Returns the number of arcs that leave a word. */
  public int dependents(int word) {
    return memory[word * STRIDE + LEFT_COUNT] + memory[word * STRIDE + RIGHT_COUNT];
  }

  /** Tells whether the arc between two words has been added. */
  public boolean hasArc(int head, int dependent) {
    if (!graphs) {
      return head != 0 && head(dependent) == head;
    }
    for (int at = memory[dependent * STRIDE + INCOMING]; at != 0; at = memory[at + ARC_EARLIER]) {
      if (memory[at + ARC_HEAD] == head) {
        return true;
      }
    }
    return false;
  }

  /** Pushes every head of a word. */
  void pushHeads(int word, TIntStack heads) {
    if (!graphs && head(word) != 0) {
      heads.push(head(word));
    }
    for (int at = memory[word * STRIDE + INCOMING]; at != 0; at = memory[at + ARC_EARLIER]) {
      heads.push(memory[at + ARC_HEAD]);
    }
  }

  /**
   * Returns a hash of what is left to do: the words near the top of the stacks and the front of the
   * buffer, whether they have heads, and the nearest ones' outermost dependents.
   */
  public long signature() {
    int front = front();
    long hash = mix(mix(mix(register(STACK_SIZE), headless()), progress()), inactiveTop());
    hash = mix(mix(hash, 2 * front + Integer.signum(head(front))), next(front));
    hash = mix(hash, memory[front * STRIDE + LEFT1]);
    int node = top();
    for (int depth = 0; node != 0 && depth < SIGNATURE_REACH; depth++, node = below(node)) {
      hash = mix(hash, 2 * node + Integer.signum(head(node)));
      if (depth < 2) {
        hash = mix(mix(hash, memory[node * STRIDE + LEFT1]), memory[node * STRIDE + RIGHT1]);
      }
    }
    return hash;
  }

  private static long mix(long hash, int value) {
    return (hash + value) * 0x9e3779b97f4a7c15L;
  }

  /** Returns a new array of each word's head, with 0 for roots and in slot 0. */
  public int[] heads() {
    int[] heads = new int[words + 1];
    for (int word = 1; word <= words; word++) {
      heads[word] = head(word);
    }
    return heads;
  }

  /** Returns the number of arcs of a graph system, which are numbered from 0 as they are added. */
  public int arcCount() {
    return memory[registers + ARC_COUNT];
  }

  /** Returns the head of an arc of a graph system. */
  public int arcHead(int arc) {
    return memory[arcs + arc * ARC_WIDTH + ARC_HEAD];
  }

  /** Returns the dependent of an arc of a graph system. */
  public int arcDependent(int arc) {
    return memory[arcs + arc * ARC_WIDTH + ARC_DEPENDENT];
  }

  /** Returns the label id of an arc of a graph system. */
  public int arcLabel(int arc) {
    return memory[arcs + arc * ARC_WIDTH + ARC_LABEL];
  }

  /** Returns the index of the last transition plus one, or 0 in the initial configuration. */
  public int lastTransition() {
    return memory[registers + LAST_TRANSITION];
  }

  /** Returns how many distinct words have been shifted. They are the first so many. */
  public int progress() {
    return memory[registers + PROGRESS];
  }

  /** With sites, returns the first headless word. {@link #NEXT} leads to the others. */
  public int firstPending() {
    return memory[registers + FIRST_PENDING];
  }

  /**
   * With sites, makes a pending word the top and its successor the front, as a run of Shifts or
   * Unshifts would. The last pending word has no successor, so no transition applies there.
   */
  public void seek(int word) {
    setRegister(TOP, word);
    setRegister(FRONT, next(word));
    if (word > progress()) {
      setRegister(PROGRESS, word);
    }
  }

  /** Adds an arc, leaving stacks and buffer alone. Head 0 only labels the word as a root. */
  public void addArc(int head, int dependent, int label) {
    int[] m = memory;
    int h = head * STRIDE;
    int d = dependent * STRIDE;
    set(d + LABEL, label + 1);
    if (head == 0) {
      return;
    }
    if (m[d + HEAD] == 0) {
      setRegister(HEADLESS, headless() - 1);
    }
    set(d + HEAD, head);
    if (dependent < head) {
      int outer = m[h + LEFT1];
      if (outer == 0 || dependent < outer) {
        set(h + LEFT2, outer);
        set(h + LEFT1, dependent);
      } else if (m[h + LEFT2] == 0 || dependent < m[h + LEFT2]) {
        set(h + LEFT2, dependent);
      }
      set(h + LEFT_COUNT, m[h + LEFT_COUNT] + 1);
      set(h + LEFT_LABELS, m[h + LEFT_LABELS] | 1 << (label & 31));
    } else {
      int outer = m[h + RIGHT1];
      if (dependent > outer) {
        set(h + RIGHT2, outer);
        set(h + RIGHT1, dependent);
      } else if (dependent > m[h + RIGHT2]) {
        set(h + RIGHT2, dependent);
      }
      set(h + RIGHT_COUNT, m[h + RIGHT_COUNT] + 1);
      set(h + RIGHT_LABELS, m[h + RIGHT_LABELS] | 1 << (label & 31));
    }
    set(h + LEFT_EDGE, Math.min(m[h + LEFT_EDGE], m[d + LEFT_EDGE]));
    set(h + RIGHT_EDGE, Math.max(m[h + RIGHT_EDGE], m[d + RIGHT_EDGE]));
    if (components) {
      unite(component(head), component(dependent));
    }
    if (graphs) {
      storeArc(head, dependent, label);
    }
  }

  /**
   * Makes {@link #head} a forest, by taking its head from the word with the longest arc of each
   * cycle. Call it when the derivation is over. It is free for systems that cannot build a cycle.
   */
  public void breakCycles() {
    if (!cycles) {
      return;
    }
    int[] reachedFrom = new int[words + 1];
    for (int start = 1; start <= words; start++) {
      int word = start;
      while (word != 0 && reachedFrom[word] == 0) {
        reachedFrom[word] = start;
        word = head(word);
      }
      if (word != 0 && reachedFrom[word] == start) {
        int longest = word;
        for (int other = head(word); other != word; other = head(other)) {
          if (Math.abs(head(other) - other) > Math.abs(head(longest) - longest)) {
            longest = other;
          }
        }
        set(longest * STRIDE + HEAD, 0);
        set(longest * STRIDE + LABEL, 0);
        setRegister(HEADLESS, headless() + 1);
      }
    }
  }

  /** Logs every later write to {@code log}, or stops logging if it is null. */
  public void record(@Nullable WriteLog log) {
    this.log = log;
  }

  /** Returns the node that an operand of {@link Effect} stands for, or 0 if there is none. */
  public int nodeAt(int operand) {
    if (operand == Effect.TOP || operand == Effect.FRONT) {
      return memory[registers + (operand == Effect.TOP ? TOP : FRONT)];
    }
    return operand == Effect.SECOND ? below(top()) : distantNode(operand);
  }

  private int distantNode(int operand) {
    if (operand < 0) {
      int node = front();
      for (int i = operand; i < Effect.FRONT; i++) {
        node = next(node);
      }
      return node;
    }
    int stack = stacks == 1 ? 0 : stackAfter(Effect.stackOf(operand));
    int node = topOf(stack);
    for (int depth = Effect.depthOf(operand); depth > 0; depth--) {
      node = memory[link(stack, node)];
    }
    return node;
  }

  public int topOf(int stack) {
    return stack == activeStack() ? top() : memory[parked(stack)];
  }

  public int belowOn(int stack, int node) {
    return memory[link(stack, node)];
  }

  /** Tells whether a word is on a stack, in a system that keeps its stacks in sentence order. */
  public boolean isOnStack(int stack, int word) {
    int node = topOf(stack);
    while (node > word) {
      node = belowOn(stack, node);
    }
    return node == word;
  }

  /** Tells whether arcs join two words, in a system that tracks components. */
  public boolean connected(int a, int b) {
    return component(a) == component(b);
  }

  /** Returns the representative of a word's component. Paths are not compressed: reads only. */
  int component(int word) {
    int node = word;
    while (memory[node * STRIDE + COMPONENT] > 0) {
      node = memory[node * STRIDE + COMPONENT];
    }
    return node;
  }

  /** Closes the list of pending words over the word that a transition at a site has removed. */
  void relinkSite() {
    int top = top();
    int head = front();
    set(head * STRIDE + BELOW, top);
    if (next(head) != 0) {
      set(next(head) * STRIDE + BELOW, head);
    }
    if (top == 0) {
      setRegister(FIRST_PENDING, head);
      seek(head);
    } else {
      set(top * STRIDE + NEXT, head);
    }
  }

  /** Returns the stack that is active after so many Switches, fewer than there are stacks. */
  int stackAfter(int switches) {
    int stack = activeStack() + switches;
    return stack < stacks ? stack : stack - stacks;
  }

  /** Returns where an inactive stack's top is kept. Its size follows, and then its links. */
  int parked(int stack) {
    return registers + REGISTERS + stack * (words + 4);
  }

  /** Returns where the node under {@code node} on a stack is kept. */
  int link(int stack, int node) {
    return stack == 0 ? node * STRIDE + BELOW : parked(stack) + 2 + node;
  }

  public int register(int register) {
    return memory[registers + register];
  }

  void setRegister(int register, int value) {
    set(registers + register, value);
  }

  void set(int index, int value) {
    WriteLog log = this.log;
    if (log != null && memory[index] != value) {
      log.add(index, memory[index], value);
    }
    memory[index] = value;
  }

  private void unite(int a, int b) {
    if (a == b) {
      return;
    }
    int rankA = -memory[a * STRIDE + COMPONENT];
    int rankB = -memory[b * STRIDE + COMPONENT];
    if (rankA < rankB) {
      set(a * STRIDE + COMPONENT, b);
    } else {
      set(b * STRIDE + COMPONENT, a);
      set(a * STRIDE + COMPONENT, -Math.max(rankA, rankB + 1));
    }
  }

  private void storeArc(int head, int dependent, int label) {
    int at = arcs + arcCount() * ARC_WIDTH;
    set(at + ARC_HEAD, head);
    set(at + ARC_DEPENDENT, dependent);
    set(at + ARC_LABEL, label);
    set(at + ARC_EARLIER, memory[dependent * STRIDE + INCOMING]);
    set(dependent * STRIDE + INCOMING, at);
    setRegister(ARC_COUNT, arcCount() + 1);
  }
}
