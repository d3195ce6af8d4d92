# Deserializers that can make objects of any class, and JSON mappers that only pass data on.
models:
  - { function: "java.io.{ObjectInputStream,ObjectInput}.{readObject,readUnshared}", sink: { kind: deserialize, at: this }, unless: [{ at: this.isFiltered, equals: true }] }
  - { function: java.io.ObjectInputStream.setObjectInputFilter, flow: { from: { constant: true }, to: this.isFiltered, carry: value } }
  - { function: "{java.beans.XMLDecoder,com.caucho.hessian.io.{Hessian,Hessian2}Input}.readObject", sink: { kind: deserialize, at: this } }
  - { function: "{org.apache.commons.lang{,3}.SerializationUtils,org.springframework.util.SerializationUtils}.deserialize", sink: deserialize }
  - { function: "com.thoughtworks.xstream.XStream.{fromXML,unmarshal}", sink: deserialize, unless: { at: this.isFiltered, equals: true } }
  - { function: "com.thoughtworks.xstream.XStream.{allowTypes,allowTypeHierarchy,allowTypesByWildcard}", flow: { from: { constant: true }, to: this.isFiltered, carry: value } }
  - { function: "com.esotericsoftware.kryo.Kryo.{readClassAndObject,readObject,readObjectOrNull}", sink: deserialize }
  - { function: org.yaml.snakeyaml.Yaml, flow: { from: { constant: true }, to: return.isFiltered, carry: value }, when: { at: arg(0), type: org.yaml.snakeyaml.constructor.SafeConstructor } }
  - { function: "org.yaml.snakeyaml.Yaml.{load,loadAll,loadAs}", sink: deserialize, unless: { at: this.isFiltered, equals: true } }
  - { function: "{com.cedarsoftware.util.io.JsonReader.jsonToJava,org.ho.yaml.Yaml.load*}", sink: deserialize }

  # Jackson is open to any class only with default typing.
  - { type: "com.fasterxml.jackson.{databind.json.JsonMapper,dataformat.xml.XmlMapper,dataformat.yaml.YAMLMapper}", supertypes: com.fasterxml.jackson.databind.ObjectMapper }
  - function: com.fasterxml.jackson.databind.ObjectMapper.enableDefaultTyping
    flow: [{ from: { constant: true }, to: this.isOpen, carry: value }, { from: this, to: return, carry: value }]
  - { function: com.fasterxml.jackson.databind.ObjectMapper.readValue, sink: deserialize, when: { at: this.isOpen, equals: true } }
  - { function: "com.fasterxml.jackson.databind.ObjectMapper.{readValue,readTree,convertValue,treeToValue,valueToTree,writeValueAs*}", flow: { from: arg(0), to: return } }
  - { function: "com.fasterxml.jackson.databind.ObjectMapper.{readTree,valueToTree,createObjectNode,createArrayNode}", returns: com.fasterxml.jackson.databind.JsonNode }
  - { function: "com.fasterxml.jackson.databind.ObjectMapper.writeValueAs*", when: { at: this, type: com.fasterxml.jackson.dataformat.xml.XmlMapper }, sanitize: { escapes: html-text } }
  - { function: com.fasterxml.jackson.databind.ObjectMapper.writeValue, flow: { from: arg(1), to: "arg(0).buffer[*]" } }
  - { function: "com.fasterxml.jackson.databind.ObjectMapper.{readValue,readTree,writeValue}", sink: path, when: { at: arg(0), type: java.io.File } }
  - { type: "com.fasterxml.jackson.databind.node.{Object,Array}Node", supertypes: com.fasterxml.jackson.databind.JsonNode }
  - { function: "com.fasterxml.jackson.databind.JsonNode.{get,path,at,findValue,findPath,required}", flow: { from: "this[arg(0)]", to: return }, returns: com.fasterxml.jackson.databind.JsonNode }
  - { function: "com.fasterxml.jackson.databind.JsonNode.{asText,textValue}", returns: java.lang.String }
  - { function: "com.fasterxml.jackson.databind.JsonNode.{as{Int,Long,Double,Boolean},booleanValue,decimalValue,size,has*,is*}", returns: int }

  # Gson
  - { function: "com.google.gson.Gson.{fromJson,toJson,toJsonTree}", flow: { from: arg(0), to: return } }
  - { function: com.google.gson.GsonBuilder.create, returns: com.google.gson.Gson }
  - { type: "com.google.gson.Json{Object,Array,Primitive}", supertypes: com.google.gson.JsonElement }
  - { function: "com.google.gson.{JsonParser.parse*,Gson.toJsonTree}", returns: com.google.gson.JsonElement }
  - { function: com.google.gson.JsonElement.get, flow: { from: "this[arg(0)]", to: return }, returns: com.google.gson.JsonElement }
  - { function: "com.google.gson.JsonElement.getAsJson*", flow: { from: this, to: return }, returns: com.google.gson.JsonElement }
  - { function: com.google.gson.JsonElement.getAsString, returns: java.lang.String }
  - { function: "com.google.gson.JsonElement.{getAs{Int,Long,Short,Double,Float,Boolean,Number,BigDecimal,BigInteger},size,has,is*}", returns: int }

  # org.json and its look-alikes
  - { type: "{org.json.JSONArray,{org.json.simple,com.alibaba.fastjson,com.alibaba.fastjson2,net.sf.json}.JSON{Object,Array}}", supertypes: org.json.JSONObject }
  - { function: "org.json.JSONObject.{get,opt}{,String,JSONObject,JSONArray}", flow: { from: ["this[arg(0)]", arg(1)], to: return } }
  - { function: "org.json.JSONObject.{get,opt}{JSONObject,JSONArray}", returns: org.json.JSONObject }
  - { function: "org.json.JSONObject.{get,opt}String", returns: java.lang.String }
  - { function: "org.json.JSONObject.{{get,opt}{Int,Integer,Long,Double,Boolean},length,has}", returns: int }
  - function: "{org.json.JSONObject.put,com.fasterxml.jackson.databind.JsonNode.{put,set},com.google.gson.JsonElement.{add,addProperty}}"
    flow: [{ from: arg(1), to: "this[arg(0)]", carry: value }, { from: this, to: return, carry: value }]
    when: { at: arg(1), is: present }
  - function: "{org.json.JSONObject.{put,add},com.fasterxml.jackson.databind.JsonNode.add,com.google.gson.JsonElement.add}"
    flow: [{ from: arg(0), to: "this[*]", carry: value }, { from: this, to: return, carry: value }]
    unless: { at: arg(1), is: present }
  - { function: "com.alibaba.fastjson.{JSON,JSONObject}.{parse,parseObject}", sink: deserialize, unless: { at: arg(1), is: present } }
