# Kotlin's collections, arrays and sequences. They are Java's at run time, so those models apply too.
models:
  # Making them
  - function: kotlin.collections.{listOf,mutableListOf,arrayListOf,emptyList}
    flow: { from: arg(*), to: "return[last]", carry: value }
    returns: java.util.List
  - function: kotlin.{arrayOf,emptyArray,charArrayOf,byteArrayOf}
    flow: { from: arg(*), to: "return[last]", carry: value }
    returns: java.lang.Array
  - function: kotlin.{collections.listOfNotNull,sequences.sequenceOf}
    flow: { from: arg(*), to: "return[*]", carry: value }
    returns: java.util.List
  - function: kotlin.collections.{setOf,mutableSetOf,hashSetOf,linkedSetOf,sortedSetOf,setOfNotNull,emptySet}
    flow: { from: arg(*), to: "return[*]", carry: value }
    returns: java.util.Set
  - function: kotlin.collections.{mapOf,mutableMapOf,hashMapOf,linkedMapOf,sortedMapOf,emptyMap}
    flow: [{ from: arg(*).second, to: "return[*]", carry: value }, { from: arg(*).first, to: "return[keys]" }]
    returns: java.util.Map
  - function: java.{util.List,lang.Array}
    flow: { call: arg(1), with: [{ new: int }], to: "return[*]" }
    when: { at: arg(1), is: function }
  - { type: kotlin.collections.ArrayDeque, supertypes: [java.util.List, java.util.Deque] }
  - { type: "{kotlin.sequences.Sequence,java.lang.Array}", supertypes: java.lang.Iterable }
  - function: kotlin.collections.{buildList,buildSet}
    flow: [{ from: { new: java.util.List }, to: return, carry: value }, { call: arg(-1), this: return }]
  - function: kotlin.collections.buildMap
    flow: [{ from: { new: java.util.Map }, to: return, carry: value }, { call: arg(-1), this: return }]
  - function: kotlin.sequences.sequence
    flow: [{ from: { new: kotlin.sequences.SequenceScope }, to: return, carry: value }, { call: arg(0), this: return }]
  - { function: kotlin.sequences.SequenceScope.yield, flow: { from: arg(0), to: "this[*]", carry: value } }
  - { function: kotlin.sequences.SequenceScope.yieldAll, flow: { from: "arg(0)[*]", to: "this[*]", carry: value } }
  - function: kotlin.sequences.generateSequence
    flow: [{ from: arg(0), to: "return[*]" }, { call: arg(-1), with: [arg(0)], to: "return[*]" }]
    returns: java.util.List

  # By index and key
  - function: "{java.lang.Array.get,kotlin.collections.{get,elementAt}}"
    flow: { from: "this[arg(0)]", to: return, carry: value }
  - function: kotlin.collections.{getOrNull,elementAtOrNull}
    flow: { from: ["this[arg(0)]", { constant: null }], to: return, carry: value }
  # As a property's delegate, a map is given the name last.
  - { function: java.util.Map.getValue, flow: { from: "this[arg(0)]", to: return, carry: value }, unless: { at: arg(1), is: present } }
  - { function: java.util.Map.getValue, flow: { from: "this[arg(1)]", to: return, carry: value }, when: { at: arg(1), is: present } }
  - function: "{java.lang.Array,java.util.Map,kotlin.collections}.set"
    flow: { from: arg(1), to: "this[arg(0)]", carry: value }
  - function: kotlin.collections.{getOrElse,elementAtOrElse}
    flow:
      - { call: arg(-1), with: [arg(0)], to: temp(0), runs: maybe }
      - { from: ["this[arg(0)]", temp(0)], to: return, carry: value }
  - function: kotlin.collections.getOrPut
    flow:
      - { call: arg(1), to: temp(0), runs: maybe }
      - { from: ["this[arg(0)]", temp(0)], to: return, carry: value }
      - { from: ["this[arg(0)]", temp(0)], to: "this[arg(0)]", carry: value }
  - { function: kotlin.collections.component1, flow: { from: "this[0]", to: return, carry: value } }
  - { function: kotlin.collections.component2, flow: { from: "this[1]", to: return, carry: value } }
  - { function: kotlin.collections.component3, flow: { from: "this[2]", to: return, carry: value } }
  - { function: "kotlin.collections.{component4,component5}", flow: { from: "this[*]", to: return, carry: value } }
  - { function: java.util.Map.Entry.component1, flow: { from: this.key, to: return, carry: value } }
  - { function: java.util.Map.Entry.component2, flow: { from: this.value, to: return, carry: value } }
  - function: java.util.List.removeAt
    flow: [{ from: "this[arg(0)]", to: return, carry: value }, { remove: "this[arg(0)]", shift: true }]
  - { function: kotlin.collections.plusAssign, flow: { from: arg(0), to: "this[*]" } }

  # One element
  - { function: kotlin.collections.first, flow: { from: "this[0]", to: return, carry: value }, unless: { at: arg(0), is: present } }
  - function: >-
      kotlin.collections.{last,single,random,next,max,min,removeFirst,removeLast,lastOrNull,singleOrNull,
      randomOrNull,maxOrNull,minOrNull,removeFirstOrNull,removeLastOrNull,findLast,maxBy,minBy,maxByOrNull,
      minByOrNull,maxWith,minWith}
    flow: { from: "this[*]", to: return, carry: value }
  - { function: kotlin.collections.first, flow: { from: "this[*]", to: return, carry: value }, when: { at: arg(0), is: present } }
  - function: kotlin.collections.{{first,last,single,random,max,min,removeFirst,removeLast,maxBy,minBy}OrNull,find,findLast}
    flow: { from: { constant: null }, to: return, carry: value }

  # The same elements
  - function: kotlin.collections.{toList,toMutableList,asList,asSequence,asIterable,copyOf}
    flow: { from: this, to: return, carry: elements }
    returns: java.util.List
  - { function: kotlin.collections.toTypedArray, flow: { from: this, to: return, carry: elements }, returns: java.lang.Array }
  - function: >-
      kotlin.collections.{filterNot,filterIndexed,filterNotNull,filterIsInstance,take,takeLast,takeWhile,drop,
      dropLast,dropWhile,dropLastWhile,slice,sliceArray,copyOfRange,distinct,distinctBy,sorted,sortedBy,sortedWith,
      sortedDescending,sortedByDescending,reversed,asReversed,shuffled,onEach,minus,subtract,requireNoNulls}
    flow: { from: "this[*]", to: "return[*]", carry: value }
    returns: java.util.List
  - function: kotlin.collections.{toSet,toMutableSet,toHashSet,toSortedSet}
    flow: { from: "this[*]", to: "return[*]", carry: value }
    returns: java.util.Set
  - { function: kotlin.collections.iterator, flow: { from: "this[*]", to: "return[*]", carry: value }, returns: java.util.Iterator }
  - { function: kotlin.collections.intersect, flow: { from: "arg(0)[*]", to: "return[*]", carry: value }, returns: java.util.Set }
  - { function: "kotlin.collections.{plus,union,flatten,chunked,windowed,zip,zipWithNext}", returns: java.util.List }
  - function: kotlin.collections.partition
    flow: { from: "this[*]", to: ["return.first[*]", "return.second[*]"], carry: value }
    returns: kotlin.Pair
  - function: kotlin.collections.withIndex
    flow:
      - { from: { new: java.util.Map.Entry }, to: temp(0), carry: value }
      - { from: "this[*]", to: temp(0).value, carry: value }
      - { from: temp(0), to: "return[*]", carry: value }
    returns: java.util.List

  # Functions that are given each element
  - function: >-
      kotlin.collections.{forEach,onEach,filterNot,first,last,single,lastOrNull,singleOrNull,
      findLast,any,none,count,indexOfFirst,indexOfLast,takeWhile,dropWhile,dropLastWhile,distinctBy,sortedBy,
      sortedByDescending,maxBy,minBy,maxByOrNull,minByOrNull,partition,sumOf}
    flow: { call: arg(-1), with: ["this[*]"], runs: maybe }
    when: { at: arg(-1), is: function }
  - { function: kotlin.collections.filter, flow: { call: arg(0), with: ["this[*]"], keeps: "return[*]", runs: maybe }, returns: java.util.List }
  - { function: kotlin.collections.all, flow: { call: arg(0), with: ["this[*]"], keeps: "this[*]", runs: maybe } }
  - { function: "kotlin.collections.{find,firstOrNull}", flow: { call: arg(0), with: ["this[*]"], keeps: return, runs: maybe }, when: { at: arg(0), is: function } }
  - { function: "kotlin.collections.{find,firstOrNull}", flow: { from: "this[*]", to: return, carry: value }, unless: { at: arg(0), is: function } }
  - function: kotlin.collections.{forEachIndexed,filterIndexed}
    flow: { call: arg(0), with: [{ new: int }, "this[*]"], runs: maybe }
  - { function: "kotlin.collections.{any,all,none,contains,isNullOrEmpty}", returns: boolean }
  - { function: kotlin.collections.isNullOrEmpty, guard: { at: this, when: true } }
  - { function: "{kotlin.collections,java.lang.Array}.contains", guard: { at: arg(0), when: true }, when: { at: this, is: clean } }
  - { function: "kotlin.collections.{count,indexOf,indexOfFirst,indexOfLast,sum,sumOf,average}", returns: int }
  - function: kotlin.collections.{map,mapNotNull}
    flow: { call: arg(0), with: ["this[*]"], to: "return[*]", runs: maybe }
    returns: java.util.List
  - function: kotlin.collections.{mapIndexed,mapIndexedNotNull}
    flow: { call: arg(0), with: [{ new: int }, "this[*]"], to: "return[*]", runs: maybe }
    returns: java.util.List
  - function: kotlin.collections.{mapTo,mapNotNullTo}
    flow: [{ call: arg(1), with: ["this[*]"], to: "arg(0)[*]", runs: maybe }, { from: arg(0), to: return, carry: value }]
  - function: kotlin.collections.{toCollection,filterTo}
    flow: [{ from: "this[*]", to: "arg(0)[*]", carry: value }, { from: arg(0), to: return, carry: value }]
  - function: kotlin.collections.flatMap
    flow:
      - { call: arg(0), with: ["this[*]"], to: temp(0), runs: maybe }
      - { from: "temp(0)[*]", to: "return[*]", carry: value }
    returns: java.util.List
  - function: kotlin.collections.{firstNotNullOf,firstNotNullOfOrNull,maxOf,minOf}
    flow: [{ call: arg(0), with: ["this[*]"], to: temp(0), runs: maybe }, { from: [temp(0), {}], to: return, carry: value }]
    when: { at: arg(0), is: function }
  - function: kotlin.collections.fold
    flow: [{ call: arg(1), with: [arg(0), "this[*]"], to: temp(0), runs: maybe }, { from: [arg(0), temp(0)], to: return, carry: value }]
  - function: kotlin.collections.{reduce,reduceOrNull}
    flow: [{ call: arg(0), with: ["this[*]", "this[*]"], to: temp(0), runs: maybe }, { from: ["this[*]", temp(0)], to: return }]
  - function: kotlin.collections.joinToString
    flow: { from: [this, arg(*)], to: return }
    returns: java.lang.String
    unless: { at: arg(-1), is: function }
  - function: kotlin.collections.joinToString
    flow: [{ call: arg(-1), with: ["this[*]"], to: temp(0), runs: maybe }, { from: [temp(0), arg(0|separator), arg(1|prefix), arg(2|postfix)], to: return }]
    returns: java.lang.String
    when: { at: arg(-1), is: function }
  - function: kotlin.collections.joinTo
    flow: [{ from: [this, arg(1..)], to: arg(0|buffer).text }, { from: arg(0|buffer), to: return, carry: value }]

  # To maps
  - function: kotlin.collections.{associateBy,groupBy}
    flow: [{ call: arg(0), with: ["this[*]"], to: "return[keys]", runs: maybe }, { from: "this[*]", to: "return[*]" }]
    returns: java.util.Map
  - function: kotlin.collections.associateWith
    flow: [{ call: arg(0), with: ["this[*]"], to: "return[*]", runs: maybe }, { from: "this[*]", to: "return[keys]" }]
    returns: java.util.Map
  - function: kotlin.collections.associate
    flow:
      - { call: arg(0), with: ["this[*]"], to: temp(0), runs: maybe }
      - { from: temp(0).first, to: "return[keys]" }
      - { from: temp(0).second, to: "return[*]", carry: value }
    returns: java.util.Map
  - { function: "kotlin.collections.{toMap,toMutableMap,toSortedMap}", returns: java.util.Map }

  # A map's own functions are given its entries.
  - { function: "java.util.Map.{toMap,toMutableMap,toSortedMap}", flow: { from: this, to: return, carry: fields }, returns: java.util.Map }
  - function: java.util.Map.{iterator,getEntries,asSequence,asIterable,toList,map,mapNotNull,flatMap,mapValues,mapKeys,filter,filterNot,onEach,any,all,none,count}
    flow:
      - { from: { new: java.util.Map.Entry }, to: temp(0), carry: value }
      - { from: "this[keys]", to: [temp(0).key, temp(0).first], carry: value }
      - { from: "this[*]", to: [temp(0).value, temp(0).second], carry: value }
  - { function: java.util.Map.iterator, flow: { from: temp(0), to: "return[*]", carry: value }, returns: java.util.Iterator }
  - function: java.util.Map.{getEntries,asSequence,asIterable,toList}
    flow: { from: temp(0), to: "return[*]", carry: value }
    returns: java.util.List
  - function: java.util.Map.{map,mapNotNull,flatMap}
    flow: { call: arg(0), with: [temp(0)], to: "return[*]", runs: maybe }
    returns: java.util.List
  - function: java.util.Map.mapValues
    flow: [{ call: arg(0), with: [temp(0)], to: "return[*]", runs: maybe }, { from: "this[keys]", to: "return[keys]" }]
    returns: java.util.Map
  - function: java.util.Map.mapKeys
    flow: [{ call: arg(0), with: [temp(0)], to: "return[keys]", runs: maybe }, { from: "this[*]", to: "return[*]", carry: value }]
    returns: java.util.Map
  - { function: "java.util.Map.{filter,filterNot,onEach,any,all,none,count}", flow: { call: arg(0), with: [temp(0)], runs: maybe } }
  - function: java.util.Map.{filter,filterNot,filterKeys,filterValues,onEach,minus}
    flow: { from: this, to: return, carry: fields }
    returns: java.util.Map
  - { function: "java.util.Map.{any,all,none,contains}", returns: boolean }
  - { function: java.util.Map.contains, guard: { at: arg(0), when: true }, when: { at: this, is: clean } }
  - { function: java.util.Map.getKeys, flow: { from: "this[keys]", to: "return[*]", carry: value }, returns: java.util.Set }
  - { function: java.util.Map.getValues, flow: { from: "this[*]", to: "return[*]", carry: value }, returns: java.util.Collection }
