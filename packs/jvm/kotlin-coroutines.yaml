# kotlinx.coroutines. A deferred value stands for its result; flows and channels hold their values as elements.
models:
  - function: kotlinx.coroutines.{runBlocking,withContext,coroutineScope,supervisorScope,withTimeout,runInterruptible}
    flow: { call: arg(-1), to: return }
  - function: kotlinx.coroutines.withTimeoutOrNull
    flow: [{ call: arg(-1), to: temp(0), runs: maybe }, { from: [temp(0), { constant: null }], to: return, carry: value }]
  - { function: "kotlinx.coroutines.{,CoroutineScope.}launch", flow: { call: arg(-1) }, returns: kotlinx.coroutines.Job }
  - { function: "kotlinx.coroutines.{,CoroutineScope.}async", flow: { call: arg(-1), to: return.value }, returns: kotlinx.coroutines.Deferred }
  - { type: "kotlinx.coroutines.GlobalScope", supertypes: kotlinx.coroutines.CoroutineScope }
  - { type: kotlinx.coroutines.CompletableDeferred, supertypes: kotlinx.coroutines.Deferred }
  - { function: "kotlinx.coroutines.Deferred.{await,getCompleted}", flow: { from: this.value, to: return, carry: value } }
  - { function: kotlinx.coroutines.CompletableDeferred.complete, flow: { from: arg(0), to: this.value, carry: value } }
  - function: kotlinx.coroutines.awaitAll
    flow: { from: ["this[*].value", arg(*).value], to: "return[*]", carry: value }
    returns: java.util.List
  - { function: "kotlinx.coroutines.sync.{withLock,withPermit}", flow: { call: arg(-1), to: return } }
  - function: "{kotlin.coroutines.suspendCoroutine,kotlinx.coroutines.suspendCancellableCoroutine}"
    flow:
      - { from: { new: kotlin.coroutines.Continuation }, to: temp(0), carry: value }
      - { call: arg(0), with: [temp(0)] }
      - { from: temp(0).value, to: return, carry: value }
  - { function: kotlin.coroutines.Continuation.resume, flow: { from: arg(0), to: this.value, carry: value } }

  # Channels
  - { type: "kotlinx.coroutines.channels.{Channel,ProducerScope}", supertypes: [kotlinx.coroutines.channels.SendChannel, kotlinx.coroutines.channels.ReceiveChannel] }
  - { function: "kotlinx.coroutines.channels.SendChannel.{send,trySend,trySendBlocking}", flow: { from: arg(0), to: "this[*]", carry: value } }
  - { function: kotlinx.coroutines.channels.ReceiveChannel.receive, flow: { from: "this[*]", to: return, carry: value } }
  - { function: "kotlinx.coroutines.channels.ReceiveChannel.{tryReceive,receiveCatching}", flow: { from: "this[*]", to: return.value, carry: value }, returns: kotlin.Result }
  - { function: kotlinx.coroutines.channels.ReceiveChannel.consumeEach, flow: { call: arg(0), with: ["this[*]"], runs: maybe } }
  - function: kotlinx.coroutines.{channels.produce,flow.channelFlow,flow.callbackFlow}
    flow: [{ from: { new: kotlinx.coroutines.channels.ProducerScope }, to: return, carry: value }, { call: arg(-1), this: return }]

  # Flows. Those operators that collections have too are found by name.
  - { type: "kotlinx.coroutines.flow.{FlowCollector,StateFlow,SharedFlow}", supertypes: kotlinx.coroutines.flow.Flow }
  - { type: "kotlinx.coroutines.flow.{MutableStateFlow,MutableSharedFlow}", supertypes: kotlinx.coroutines.flow.FlowCollector }
  - function: kotlinx.coroutines.flow.flow
    flow: [{ from: { new: kotlinx.coroutines.flow.FlowCollector }, to: return, carry: value }, { call: arg(0), this: return }]
  - { function: kotlinx.coroutines.flow.flowOf, flow: { from: arg(*), to: "return[*]", carry: value }, returns: kotlinx.coroutines.flow.Flow }
  - { function: kotlinx.coroutines.flow.MutableStateFlow, flow: { from: arg(0), to: return.value, carry: value } }
  - { function: "kotlinx.coroutines.flow.FlowCollector.{emit,tryEmit}", flow: { from: arg(0), to: "this[*]", carry: value } }
  - { function: kotlinx.coroutines.flow.FlowCollector.emitAll, flow: { from: "arg(0)[*]", to: "this[*]", carry: value } }
  - function: kotlinx.coroutines.flow.MutableStateFlow.update
    flow: { call: arg(0), with: [this.value], to: this.value }
  - function: kotlinx.coroutines.flow.{,Flow.}{collect,collectLatest,onEach,filter,filterNot,takeWhile}
    flow: { call: arg(0), with: ["this[*]"], runs: maybe }
  - function: >-
      kotlinx.coroutines.flow.{,Flow.}{asFlow,receiveAsFlow,consumeAsFlow,onEach,filter,filterNot,filterNotNull,take,
      takeWhile,drop,flowOn,buffer,conflate,debounce,distinctUntilChanged,catch,retry,onStart,onCompletion,stateIn,
      shareIn,asStateFlow,asSharedFlow,toList}
    flow: { from: "this[*]", to: "return[*]", carry: value }
    returns: kotlinx.coroutines.flow.Flow
  - function: kotlinx.coroutines.flow.{,Flow.}{map,mapLatest,mapNotNull,flatMapConcat,flatMapMerge,flatMapLatest}
    flow: { call: arg(-1), with: ["this[*]"], to: "return[*]", runs: maybe }
    returns: kotlinx.coroutines.flow.Flow
  - { function: "kotlinx.coroutines.flow.{,Flow.}{first,firstOrNull,single,last}", flow: { from: "this[*]", to: return, carry: value } }
