# Kotlin's own database libraries: Exposed, Ktorm and KotliQuery.
models:
  - type: org.jetbrains.exposed.v1.{core.Transaction,jdbc.JdbcTransaction,r2dbc.R2dbcTransaction}
    supertypes: org.jetbrains.exposed.sql.Transaction
  - function: org.jetbrains.exposed.{sql,v1.jdbc,v1.r2dbc}.transactions.{transaction,suspendTransaction,experimental.newSuspendedTransaction}
    flow: { call: arg(-1), this: { new: org.jetbrains.exposed.sql.Transaction }, to: return }
  - function: org.jetbrains.exposed.{sql,v1.jdbc}.transactions.TransactionManager.current
    returns: org.jetbrains.exposed.sql.Transaction
  - { function: "org.jetbrains.exposed.sql.Transaction.{exec,execInBatch}", sink: { kind: sql, at: arg(0|stmt) }, flow: [] }
  - { field: org.jetbrains.exposed.sql.Transaction.connection, returns: java.sql.Connection }
  - function: org.jetbrains.exposed.sql.Transaction.exec
    flow: { call: arg(-1), with: [{ new: java.sql.ResultSet }], to: return, runs: maybe }
    when: { at: arg(-1), is: function }
  # What a query finds is not made of its conditions.
  - { function: "org.jetbrains.exposed.{sql,v1.jdbc}.{select,selectAll,insert,insertAndGetId,update,deleteWhere}", flow: [] }
  - { function: "org.jetbrains.exposed.{sql,v1.core}.{CustomFunction,CustomStringFunction,CustomOperator}", sink: sql }

  - { function: org.ktorm.database.Database.connect, flow: [], returns: org.ktorm.database.Database }
  - { function: org.ktorm.database.Database.useConnection, flow: { call: arg(0), with: [{ new: java.sql.Connection }], to: return } }

  - { function: "kotliquery.{queryOf,Query}", sink: { kind: sql, at: arg(0|statement) }, flow: [] }
