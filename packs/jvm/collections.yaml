# java.util's collections, by constant key and index, and their counterparts in Guava and Spring.
models:
  - { type: "java.util.{Collection,Enumeration}", supertypes: java.lang.Iterable }
  - { type: "java.util.{List,Set,Queue,AbstractCollection}", supertypes: java.util.Collection }
  - { type: "java.util.{ArrayList,Vector,AbstractList,concurrent.CopyOnWriteArrayList}", supertypes: java.util.List }
  - { type: java.util.Stack, supertypes: java.util.Vector }
  - { type: java.util.LinkedList, supertypes: [java.util.List, java.util.Deque] }
  - type: java.util.{HashSet,LinkedHashSet,TreeSet,SortedSet,NavigableSet,EnumSet,AbstractSet,concurrent.CopyOnWriteArraySet,concurrent.ConcurrentSkipListSet}
    supertypes: java.util.Set
  - type: java.util.{Deque,PriorityQueue,concurrent.BlockingQueue,concurrent.ConcurrentLinkedQueue}
    supertypes: java.util.Queue
  - type: java.util.concurrent.{ArrayBlockingQueue,LinkedBlockingQueue,PriorityBlockingQueue,SynchronousQueue,DelayQueue,LinkedTransferQueue}
    supertypes: java.util.concurrent.BlockingQueue
  - type: java.util.{ArrayDeque,concurrent.BlockingDeque,concurrent.LinkedBlockingDeque,concurrent.ConcurrentLinkedDeque}
    supertypes: java.util.Deque
  - type: java.util.{HashMap,LinkedHashMap,TreeMap,SortedMap,NavigableMap,EnumMap,WeakHashMap,IdentityHashMap,Hashtable,Properties,AbstractMap,concurrent.ConcurrentMap,concurrent.ConcurrentHashMap,concurrent.ConcurrentSkipListMap}
    supertypes: java.util.Map
  - { type: java.util.ListIterator, supertypes: java.util.Iterator }
  - { type: "java.util.AbstractMap.{SimpleEntry,SimpleImmutableEntry}", supertypes: java.util.Map.Entry }
  - { type: "com.google.common.collect.ImmutableList", supertypes: java.util.List }
  - { type: "com.google.common.collect.ImmutableSet", supertypes: java.util.Set }
  - { type: "com.google.common.collect.{ImmutableMap,Multimap,ArrayListMultimap,HashMultimap,BiMap}", supertypes: java.util.Map }
  - { type: "org.springframework.util.{MultiValueMap,LinkedMultiValueMap}", supertypes: java.util.Map }

  # Making them
  - function: java.util.{ArrayList,LinkedList,Vector,Stack,ArrayDeque,PriorityQueue,HashSet,LinkedHashSet,TreeSet,concurrent.*Queue,concurrent.*Deque,concurrent.CopyOnWrite*}
    flow: { from: arg(0), to: return, carry: elements }
    when: { at: arg(0), is: present }
    unless: { at: arg(0), type: int }
  - function: java.util.{HashMap,LinkedHashMap,TreeMap,EnumMap,Hashtable,Properties,concurrent.ConcurrentHashMap}
    flow: { from: arg(0), to: return, carry: fields }
    unless: { at: arg(0), type: int }
  - function: "{java.util.List.of,com.google.common.collect.ImmutableList.of,java.util.Collections.singletonList}"
    flow: { from: arg(*), to: "return[last]", carry: value }
    returns: java.util.List
  - function: "{java.util.Arrays.asList,com.google.common.collect.Lists.newArrayList}"
    flow: { from: arg(*), to: "return[last]", carry: value }
    returns: java.util.List
    unless: { at: arg(0), type: "{java.lang.Array,java.lang.Iterable}" }
  - function: "{java.util.Arrays.asList,com.google.common.collect.Lists.newArrayList}"
    flow: { from: arg(0), to: return, carry: elements }
    returns: java.util.List
    when: { at: arg(0), type: "{java.lang.Array,java.lang.Iterable}" }
  - function: "{java.util.Set.of,java.util.EnumSet.of,java.util.Collections.singleton,com.google.common.collect.ImmutableSet.of,com.google.common.collect.Sets.newHashSet}"
    flow: { from: arg(*), to: "return[*]", carry: value }
    returns: java.util.Set
  - function: "{java.util.Map.of,java.util.Collections.singletonMap,com.google.common.collect.ImmutableMap.of}"
    flow:
      - { from: arg(1), to: "return[arg(0)]", carry: value }
      - { from: arg(3), to: "return[arg(2)]", carry: value }
      - { from: arg(5), to: "return[arg(4)]", carry: value }
      - { from: arg(7), to: "return[arg(6)]", carry: value }
      - { from: arg(8..), to: "return[*]", carry: value }
    returns: java.util.Map
  - { function: java.util.Map.ofEntries, flow: { from: arg(*), to: "return[*]" }, returns: java.util.Map }
  - function: java.util.{Map.entry,AbstractMap.SimpleEntry,AbstractMap.SimpleImmutableEntry}
    flow: [{ from: arg(0), to: return.key, carry: value }, { from: arg(1), to: return.value, carry: value }]
    returns: java.util.Map.Entry
  - function: java.util.{List.copyOf,Set.copyOf,Map.copyOf,Collections.unmodifiable*,Collections.synchronized*,Collections.checked*,Arrays.copyOf}
    flow: { from: arg(0), to: return, carry: value }
  - { function: java.util.Arrays.copyOfRange, flow: { from: "arg(0)[*]", to: "return[*]", carry: value }, returns: java.lang.Array }
  - { function: "java.util.Collections.{list,enumeration}", flow: { from: "arg(0)[*]", to: "return[*]", carry: value }, returns: java.util.List }
  - { function: java.util.Collections.nCopies, flow: { from: arg(1), to: "return[*]", carry: value }, returns: java.util.List }
  - { function: "{java.util.Collections.emptyList,com.google.common.collect.Lists.newLinkedList}", returns: java.util.List }
  - { function: "{java.util.Collections.emptySet,java.util.concurrent.ConcurrentHashMap.newKeySet}", returns: java.util.Set }
  - { function: "{java.util.Collections.emptyMap,com.google.common.collect.Maps.new*Map}", returns: java.util.Map }
  - { function: "com.google.common.collect.Queues.new*", returns: java.util.Queue }

  # Adding
  - function: java.util.{Collection.add,Queue.offer,concurrent.BlockingQueue.put,Deque.addLast,Deque.offerLast,List.addLast,Vector.addElement,Stack.push}
    flow: { from: arg(0), to: "this[last]", carry: value }
    unless: [{ at: arg(1), is: present }]
  # An insertion moves the other elements, which from then on may be at any index.
  - function: java.util.List.add
    flow: { from: ["this[*]", arg(1)], to: "this[*]", carry: value }
    when: { at: arg(1), is: present }
  - { function: java.util.Queue.offer, flow: { from: arg(0), to: "this[last]", carry: value }, when: { at: arg(1), is: present } }
  - function: java.util.{Deque.push,Deque.addFirst,Deque.offerFirst,List.addFirst,Vector.insertElementAt,PriorityQueue.add,PriorityQueue.offer}
    flow: { from: ["this[*]", arg(0)], to: "this[*]", carry: value }
  - { function: java.util.Collection.addAll, flow: { from: arg(-1), to: this, carry: elements } }
  - { function: java.util.Collections.addAll, flow: { from: arg(1..), to: "arg(0)[*]", carry: value } }
  - { function: "java.util.{Arrays,Collections}.fill", flow: { from: arg(-1), to: "arg(0)[*]", carry: value } }
  - { function: java.util.Collections.copy, flow: { from: "arg(1)[*]", to: "arg(0)[*]", carry: value } }
  - function: java.util.List.set
    flow: [{ from: "this[arg(0)]", to: return, carry: value }, { from: arg(1), to: "this[arg(0)]", carry: value }]
  - { function: "java.util.{Collections,Arrays}.{sort,reverse,shuffle,swap,rotate}", flow: { from: "arg(0)[*]", to: "arg(0)[*]", carry: value } }
  - { function: "java.util.Collection.{sort,removeAll,retainAll}", flow: { from: "this[*]", to: "this[*]", carry: value } }
  - function: java.util.Collection.removeIf
    flow: [{ call: arg(0), method: test, with: ["this[*]"], runs: maybe }, { from: "this[*]", to: "this[*]", carry: value }]
  - { function: java.util.List.replaceAll, flow: { call: arg(0), method: apply, with: ["this[*]"], to: "this[*]" } }

  # Reading and removing
  - { function: "java.util.{List.get,Vector.elementAt,Map.get}", flow: { from: "this[arg(0)]", to: return, carry: value } }
  - { function: "java.util.{Queue.peek,Queue.element,Deque.peekFirst,Collection.getFirst,Vector.firstElement}", flow: { from: "this[0]", to: return, carry: value } }
  - function: java.util.{Queue.poll,concurrent.BlockingQueue.take,Deque.pop,Deque.pollFirst,Collection.removeFirst}
    flow: [{ from: "this[0]", to: return, carry: value }, { remove: "this[0]", shift: true }]
  - function: java.util.Queue.remove
    flow: [{ from: "this[0]", to: return, carry: value }, { remove: "this[0]", shift: true }]
    unless: { at: arg(0), is: present }
  - function: java.util.List.remove
    flow: [{ from: "this[arg(0)]", to: return, carry: value }, { remove: "this[arg(0)]", shift: true }]
    when: { at: arg(0), type: int }
  - function: java.util.Collection.remove
    flow: { from: "this[*]", to: "this[*]", carry: value }
    when: { at: arg(0), is: present }
    unless: { at: arg(0), type: int }
  - function: java.util.{Stack.pop,Stack.peek,Deque.peekLast,Deque.pollLast,Collection.getLast,Collection.removeLast,Vector.lastElement,Set.first,Set.last,Set.ceiling,Set.floor,Iterator.next,ListIterator.previous,Enumeration.nextElement}
    flow: { from: "this[*]", to: return, carry: value }
  - { function: "java.util.Collections.{max,min}", flow: { from: "arg(0)[*]", to: return, carry: value } }
  - { function: "java.util.{Collection,Map}.clear", flow: { remove: "this[*]" } }
  - function: "{java.lang.Iterable.iterator,java.util.List.listIterator,java.util.Deque.descendingIterator,java.util.Enumeration.asIterator,java.lang.Iterable.spliterator}"
    flow: { from: "this[*]", to: "return[*]", carry: value }
    returns: java.util.Iterator
  - { function: "java.util.{Vector,Hashtable}.elements", flow: { from: "this[*]", to: "return[*]", carry: value }, returns: java.util.Enumeration }
  - { function: "java.util.List.{subList,reversed}", flow: { from: "this[*]", to: "return[*]", carry: value }, returns: java.util.List }
  - { function: java.util.Collection.toArray, flow: { from: this, to: return, carry: elements }, returns: java.lang.Array }
  - { function: "java.util.{Vector.copyInto,Queue.drainTo}", flow: { from: "this[*]", to: "arg(0)[*]", carry: value } }
  - { function: "java.util.Arrays.{setAll,parallelSetAll}", flow: { call: arg(1), method: apply, with: [{ new: int }], to: "arg(0)[*]" } }
  - function: "{java.lang.Iterable.forEach,java.util.Iterator.forEachRemaining}"
    flow: { call: arg(0), method: accept, with: ["this[*]"], runs: maybe, keeps: "this[*]", test: returns }
  - { function: "java.util.{Collection,Map}.size", returns: int }
  - { function: "java.util.List.{indexOf,lastIndexOf}", returns: int }
  - function: java.util.{Collection.isEmpty,Collection.contains,Collection.containsAll,Map.isEmpty,Map.containsKey,Map.containsValue,Iterator.hasNext,Enumeration.hasMoreElements}
    returns: boolean
  - { function: "java.util.{Collection.contains,Collection.containsAll,Map.containsKey}", guard: { at: arg(0), when: true }, when: { at: this, is: clean } }

  # Maps
  - function: java.util.{Map.put,Map.replace,Properties.setProperty}
    flow: [{ from: "this[arg(0)]", to: return, carry: value }, { from: arg(-1), to: "this[arg(0)]", carry: value }]
  - function: "{java.util.Map.putIfAbsent,java.util.Map.merge,org.springframework.util.MultiValueMap.add,org.springframework.util.MultiValueMap.set}"
    flow:
      - { from: ["this[arg(0)]", arg(1)], to: temp(0), carry: value }
      - { from: temp(0), to: "this[arg(0)]", carry: value }
      - { from: temp(0), to: return, carry: value }
  - function: java.util.Map.computeIfAbsent
    flow:
      - { call: arg(1), method: apply, with: [arg(0)], to: temp(0) }
      - { from: ["this[arg(0)]", temp(0)], to: temp(1), carry: value }
      - { from: temp(1), to: "this[arg(0)]", carry: value }
      - { from: temp(1), to: return, carry: value }
  - function: java.util.Map.{compute,computeIfPresent}
    flow:
      - { call: arg(1), method: apply, with: [arg(0), "this[arg(0)]"], to: return }
      - { from: return, to: "this[arg(0)]", carry: value }
  - { function: java.util.Map.putAll, flow: { from: arg(0), to: this, carry: fields } }
  - { function: "java.util.{Map.getOrDefault,Properties.getProperty}", flow: { from: ["this[arg(0)]", arg(1)], to: return, carry: value } }
  - { function: org.springframework.util.MultiValueMap.getFirst, flow: { from: "this[arg(0)]", to: return } }
  - { function: java.util.Map.remove, flow: [{ from: "this[arg(0)]", to: return, carry: value }, { remove: "this[arg(0)]" }] }
  - { function: java.util.Map.values, flow: { from: "this[*]", to: "return[*]", carry: value }, returns: java.util.Collection }
  - function: java.util.{Map.keySet,Map.keys,Properties.stringPropertyNames,Properties.propertyNames}
    flow: { from: "this[keys]", to: "return[*]", carry: value }
    returns: java.util.Set
  - function: java.util.Map.entrySet
    flow:
      - { from: { new: java.util.Map.Entry }, to: temp(0), carry: value }
      - { from: "this[keys]", to: temp(0).key, carry: value }
      - { from: "this[*]", to: temp(0).value, carry: value }
      - { from: temp(0), to: "return[*]", carry: value }
    returns: java.util.Set
  - { function: java.util.Map.forEach, flow: { call: arg(0), method: accept, with: ["this[keys]", "this[*]"], runs: maybe } }
  - { function: java.util.Map.replaceAll, flow: { call: arg(0), method: apply, with: ["this[keys]", "this[*]"], to: "this[*]" } }
  - { function: java.util.Map.Entry.getKey, flow: { from: this.key, to: return, carry: value } }
  - { function: java.util.Map.Entry.getValue, flow: { from: this.value, to: return, carry: value } }
  - { function: java.util.Map.Entry.setValue, flow: { from: arg(0), to: this.value, carry: value } }
  - { function: "java.util.Properties.{load,loadFromXML}", flow: { from: arg(0), to: "this[*]" } }

  # Pairs and builders
  - function: "{org.apache.commons.lang3.tuple.Pair,org.apache.commons.lang3.tuple.ImmutablePair,org.springframework.data.util.Pair}.of"
    flow: [{ from: arg(0), to: return.key, carry: value }, { from: arg(1), to: return.value, carry: value }]
    returns: org.apache.commons.lang3.tuple.Pair
  - { type: "{org.apache.commons.lang3.tuple.Pair,org.springframework.data.util.Pair}", supertypes: java.util.Map.Entry }
  - { function: "java.util.Map.Entry.{getLeft,getFirst}", flow: { from: this.key, to: return, carry: value } }
  - { function: "java.util.Map.Entry.{getRight,getSecond}", flow: { from: this.value, to: return, carry: value } }
  - { function: "com.google.common.collect.Immutable{List,Set,Map}.builder", returns: com.google.common.collect.ImmutableCollection.Builder }
  - function: com.google.common.collect.Immutable{Collection,List,Set,Map}.Builder.{add,addAll,put,putAll}
    flow: [{ from: arg(*), to: "this[*]" }, { from: this, to: return, carry: value }]
