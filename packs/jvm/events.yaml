# Buses inside one program. A listener gets the events of its parameter's class, or those sent to its address.
models:
  - function:
      - org.springframework.context.{ApplicationEventPublisher,ApplicationContext,ConfigurableApplicationContext,event.ApplicationEventMulticaster}.{publishEvent,multicastEvent}
      - org.springframework.data.domain.AbstractAggregateRoot.{registerEvent,andEvent}
      - "{com.google.common.eventbus.{,Async}EventBus,com.squareup.otto.Bus}.post"
      - org.greenrobot.eventbus.EventBus.{,getDefault.}post{,Sticky}
      - "{javax,jakarta}.enterprise.event.Event.fire{,Async}"
      - io.micronaut.context.event.ApplicationEventPublisher.publishEvent{,Async}
      - org.axonframework.{commandhandling.gateway.CommandGateway.send{,AndWait},eventhandling.gateway.EventGateway.publish,modelling.command.AggregateLifecycle.apply}
      - cn.hutool.extra.spring.SpringUtil.publishEvent
    flow: { publish: arg(0), on: arg(0) }
  - parameter:
      - annotated: "{javax,jakarta}.enterprise.event.Observes{,Async}"
      - position: 0
        owner:
          - annotated:
              - org.springframework.{context.event.EventListener,transaction.event.TransactionalEventListener,modulith.events.ApplicationModuleListener}
              - "{com.google.common.eventbus,org.greenrobot.eventbus,com.squareup.otto}.Subscribe"
              - io.micronaut.runtime.event.annotation.EventListener
              - org.axonframework.{commandhandling.CommandHandler,eventhandling.EventHandler}
          - { name: onApplicationEvent, extends: "{org.springframework.context.ApplicationListener,io.micronaut.context.event.ApplicationEventListener}" }
    flow: { receive: return, on: return }
    mode: pass-through

  - { function: io.vertx.core.Vertx.eventBus, flow: [], returns: io.vertx.core.eventbus.EventBus }
  - { function: "io.vertx.core.eventbus.EventBus.{send,publish,request}", flow: { publish: arg(1), on: arg(0) } }
  - function: io.vertx.core.eventbus.EventBus.{consumer,localConsumer}
    flow:
      - { from: { new: io.vertx.core.eventbus.Message }, to: temp(0), carry: value }
      - { receive: temp(0).content, on: arg(0) }
      - { call: arg(1), method: handle, with: [temp(0)], runs: later }
  - { function: io.vertx.core.eventbus.Message.body, flow: { from: this.content, to: return, carry: value } }

  # An event keeps its source apart from its other fields.
  - { type: org.springframework.context.ApplicationEvent, supertypes: java.util.EventObject }
  - { function: "{java.util.EventObject,org.springframework.context.ApplicationEvent}", flow: { from: arg(0), to: return.source, carry: value } }
  - { function: java.util.EventObject.getSource, flow: { from: this.source, to: return, carry: value } }
