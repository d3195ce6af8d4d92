# MyBatis-Plus. A wrapper binds its values, but pastes fragments of SQL and the columns that it sorts by.
models:
  - type: com.baomidou.mybatisplus.{core.conditions.{query.{,Lambda}Query,update.{,Lambda}Update},extension.conditions.{query.{,Lambda}Query,update.{,Lambda}Update}Chain}Wrapper
    supertypes: &wrapper com.baomidou.mybatisplus.core.conditions.AbstractWrapper
  - function:
      - com.baomidou.mybatisplus.core.{conditions.AbstractWrapper.*,toolkit.Wrappers.{query,update,lambdaQuery,lambdaUpdate}}
      - com.baomidou.mybatisplus.extension.service.{IService,impl.ServiceImpl}.{query,lambdaQuery,lambdaUpdate}
    flow: []
    returns: *wrapper
  - function: com.baomidou.mybatisplus.core.conditions.AbstractWrapper.{and,or,nested,not,func}
    flow: { call: arg(-1), method: accept, with: [{ new: *wrapper }] }
  # Each may take a condition first.
  - function: &fragment com.baomidou.mybatisplus.core.conditions.AbstractWrapper.{apply,last,first,having,exists,notExists,setSql}
    sink: sql
    unless: &conditional { at: arg(0), type: "{boolean,java.lang.Boolean}" }
  - { function: *fragment, sink: { kind: sql, at: arg(1) }, when: [*conditional, { at: arg(1), type: java.lang.String }] }
  - { function: "com.baomidou.mybatisplus.core.conditions.AbstractWrapper.{inSql,notInSql,gtSql,geSql,ltSql,leSql,orderBy,orderByAsc,orderByDesc,groupBy,select}", sink: { kind: sql, at: arg(-1) } }
  - { function: com.baomidou.mybatisplus.extension.toolkit.SqlRunner.db, returns: com.baomidou.mybatisplus.extension.toolkit.SqlRunner }
  - { function: "com.baomidou.mybatisplus.extension.toolkit.SqlRunner.{select*,insert,update,delete}", sink: sql, flow: [] }
  - { function: "com.baomidou.mybatisplus.{core.mapper.BaseMapper.select*,extension.service.{IService,impl.ServiceImpl}.{get*,list*,page*,count}}", flow: [] }
  # MyBatis Dynamic SQL renders each value as a parameter.
  - { function: "org.mybatis.dynamic.sql.util.SqlProviderAdapter.*", flow: [] }
