# Library functions that call what they are given: functools, threads, executors and asyncio.
version: 1
models:
  - function: functools.partial
    flow:
      - { from: arg(0), to: return.func, carry: value }
      - { from: "**arg(*)", to: return.keywords, carry: fields }
      - { call: arg(0), with: [arg(1..), "**arg(*)"], runs: maybe }
    returns: functools.PartialObject
  - function: functools.partial
    flow: [{ from: arg(1..), to: "temp(0)[last]", carry: value }, { from: temp(0), to: return.args, carry: value }]
    when: { at: arg(1), is: present }
  - function: functools.PartialObject
    flow: { call: callee.func, with: ["...callee.args", arg(*), "**callee.keywords", "**arg(*)"], to: return }
  - function: functools.reduce
    flow:
      - { from: arg(2), to: temp(0), carry: value }
      - { call: arg(0), with: ["arg(1)[*]", "arg(1)[*]"], to: return }
      - { call: arg(0), with: [temp(0), "arg(1)[*]"], to: return }
  - function: >-
      {functools.update_wrapper, asgiref.sync.{sync_to_async,async_to_sync}, staticmethod, classmethod,
      contextlib.{closing,aclosing,nullcontext}, weakref.proxy}
    flow: { from: arg(0), to: return, carry: value }
  - { function: "contextlib.{ExitStack,AsyncExitStack}.enter_{,async_}context", flow: { call: arg(0), method: __enter__, to: return } }
  - function: contextlib.{ExitStack.callback,AsyncExitStack.{callback,push_async_callback}}
    flow: { call: arg(0), with: [arg(1..), "**arg(*)"], runs: maybe }

  - function: "{threading.Thread,multiprocessing.Process}"
    flow: { call: arg(1|target), with: ["...arg(3|args)", "**arg(4|kwargs)"], runs: maybe }
  - { function: threading.Timer, flow: { call: arg(1|function), with: ["...arg(2|args)", "**arg(3|kwargs)"], runs: later } }
  - { function: "{_thread,thread}.start_new_thread", flow: { call: arg(0), with: ["...arg(1)"], runs: maybe } }
  - { function: atexit.register, flow: { call: arg(0), with: [arg(1..), "**arg(*)"], runs: later } }

  - function: "concurrent.futures.{Thread,Process,}{Pool,}Executor.submit"
    flow: { call: arg(0), with: [arg(1..), "**arg(*)"], to: return.value }
    returns: concurrent.futures.Future
  - { function: concurrent.futures.Future.result, flow: { from: this.value, to: return, carry: value } }
  - { function: "concurrent.futures.{as_completed,wait}", flow: { from: arg(0), to: return, carry: value } }
  - function: "{concurrent.futures.{Thread,Process,}{Pool,}Executor.map,multiprocessing.{,pool.}{Pool,ThreadPool}.{map,imap,imap_unordered}}"
    flow: { call: arg(0), with: ["arg(1)[*]"], to: "return[*]" }
    returns: list
  - function: "multiprocessing.{,pool.}{Pool,ThreadPool}.{apply,apply_async}"
    flow: { call: arg(0|func), with: ["...arg(1|args)", "**arg(2|kwds)"], to: return }
  - { function: "multiprocessing.{,pool.}{Pool,ThreadPool}.starmap", flow: { call: arg(0), with: ["...arg(1)[*]"], to: "return[*]" }, returns: list }

  # An awaitable is the value that it will have.
  - function: "asyncio.{run,create_task,ensure_future,wait_for,shield,as_completed,TaskGroup.create_task,AbstractEventLoop.{run_until_complete,create_task}}"
    flow: { from: arg(0), to: return, carry: value }
  - { function: asyncio.gather, flow: { from: arg(0..), to: "return[last]", carry: value }, returns: list }
  - { function: asyncio.sleep, flow: { from: arg(1|result), to: return, carry: value } }
  - { function: "asyncio.{get_event_loop,get_running_loop,new_event_loop}", flow: [], returns: asyncio.AbstractEventLoop }
  - function: "{asyncio.to_thread,anyio.to_thread.run_sync,{starlette,fastapi}.concurrency.run_in_threadpool}"
    flow: { call: arg(0), with: [arg(1..), "**arg(*)"], to: return }
  - { function: asyncio.AbstractEventLoop.run_in_executor, flow: { call: arg(1), with: [arg(2..)], to: return } }
  - { function: "asyncio.AbstractEventLoop.call_soon{,_threadsafe}", flow: { call: arg(0), with: [arg(1..)], runs: later } }
  - { function: "asyncio.AbstractEventLoop.call_{later,at}", flow: { call: arg(1), with: [arg(2..)], runs: later } }
  - { function: asyncio.AbstractEventLoop.create_future, flow: [], returns: asyncio.Future }
  - { function: "{asyncio,concurrent.futures}.Future.set_result", flow: { from: arg(0), to: this } }

  # Celery, Dramatiq and RQ run the task with these arguments.
  - { function: "Function.{delay,s,si,send}", flow: { call: this, with: [arg(*), "**arg(*)"], runs: maybe } }
  - { function: Function.apply_async, flow: { call: this, with: ["...arg(0|args)", "**arg(1|kwargs)"], runs: maybe } }
  - { function: rq.Queue.enqueue, flow: { call: arg(0), with: [arg(1..), "**arg(*)"], runs: maybe } }
