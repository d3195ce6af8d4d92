# java.lang and java.text: strings, numbers, exceptions and processes.
models:
  - type: "{int,long,short,double,float,boolean}"
    mode: scalar
  - type: java.lang.{Integer,Long,Short,Double,Float,Boolean,Number,Enum}
    mode: scalar
  - type: java.{math.BigDecimal,math.BigInteger,util.UUID,util.Date,util.Calendar,util.Currency,sql.Date,sql.Time,sql.Timestamp}
    mode: scalar
  - type: "{java.time,org.joda.time}.{Instant,Duration,Period,LocalDate,LocalTime,LocalDateTime,OffsetDateTime,ZonedDateTime,DateTime,Year,YearMonth,MonthDay,ZoneId,ZoneOffset,DayOfWeek,Month}"
    mode: scalar

  - { function: "java.lang.Integer.{parseInt,parseUnsignedInt,valueOf,decode,intValue}", returns: int }
  - { function: "java.lang.{Long,Short}.{parseLong,parseShort,parseUnsignedLong,valueOf,decode}", returns: long }
  - { function: "java.lang.{Double,Float}.{parseDouble,parseFloat,valueOf}", returns: double }
  - { function: "java.lang.Boolean.{parseBoolean,valueOf}", returns: boolean }
  - { function: "java.lang.Byte.{parseByte,valueOf}", returns: byte }
  - { function: "java.lang.{Math,StrictMath}.*", returns: double }
  - { function: "java.math.{BigDecimal,BigInteger}.valueOf", returns: java.math.BigDecimal }
  - { function: "java.util.UUID.{fromString,nameUUIDFromBytes,randomUUID}", returns: java.util.UUID }
  - { function: "java.time.{Instant,Duration,Period,Local*,Offset*,Zone*,Year*,MonthDay}.{parse,of*,from}", returns: java.time.Instant }
  - { function: "java.sql.{Date,Time,Timestamp}.valueOf", returns: java.util.Date }
  - { function: "java.text.{DateFormat,SimpleDateFormat}.parse", returns: java.util.Date }
  - { function: "java.text.{NumberFormat,DecimalFormat}.parse", returns: java.lang.Number }
  - { function: java.lang.Enum.valueOf, returns: java.lang.Enum }
  - { function: [java.lang.Enum.valueOf, { name: valueOf, owner: { modifier: enum } }], guard: { at: arg(-1), when: returns } }
  - { function: "java.lang.Enum.{name,toString}", returns: java.lang.String }
  - function: { name: "{hashCode,compareTo,compareToIgnoreCase,ordinal,intValue,longValue,doubleValue}", modifier: library }
    returns: int
  - { function: { name: toString, modifier: library }, returns: java.lang.String }
  # A formatter's pattern seldom comes from the same hands as the value.
  - function: "{java.text.DateFormat,java.text.SimpleDateFormat,java.text.DecimalFormat,java.time.format.DateTimeFormatter}.format"
    flow: { from: arg(0), to: return }
    returns: java.lang.String

  # Strings
  - { type: "java.lang.{String,StringBuilder}", supertypes: java.lang.CharSequence }
  - function: java.lang.String.{trim,strip,stripLeading,stripTrailing,stripIndent,translateEscapes,toLowerCase,toUpperCase,substring,subSequence,repeat,indent}
    flow: { from: this, to: return }
    returns: java.lang.String
  - { function: "java.lang.String.{trim,strip,toLowerCase,toUpperCase}", view: this }
  - { function: "java.lang.String.{toString,intern}", flow: { from: this, to: return, carry: value } }
  - { function: java.lang.String.concat, flow: { concatenate: [this, arg(0)], to: return }, returns: java.lang.String }
  - { function: java.lang.String.valueOf, flow: { concatenate: [arg(0)], to: return }, returns: java.lang.String }
  - { function: "java.lang.String.{copyValueOf,join}", returns: java.lang.String }
  - function: java.lang.String.{replace,replaceAll,replaceFirst}
    flow: { from: [this, arg(1)], to: return }
    returns: java.lang.String
  - function: java.lang.String.format
    flow: { format: [arg(0), arg(1..)], to: return }
    returns: java.lang.String
    unless: { at: arg(0), type: java.util.Locale }
  - function: java.lang.String.format
    flow: { format: [arg(1), arg(2..)], to: return }
    returns: java.lang.String
    when: { at: arg(0), type: java.util.Locale }
  - { field: "java.util.Locale.*", returns: java.util.Locale }
  - { function: "java.util.Locale.{getDefault,of,forLanguageTag}", returns: java.util.Locale }
  - { function: java.lang.String.formatted, flow: { format: [this, arg(*)], to: return }, returns: java.lang.String }
  - { function: java.text.MessageFormat.format, returns: java.lang.String }
  - { function: "java.lang.String.{split,toCharArray}", flow: { from: this, to: return }, returns: java.lang.Array }
  - { function: java.lang.String.getBytes, flow: { concatenate: [this], to: return }, returns: java.lang.Array }
  - { function: "java.lang.String.{chars,codePoints,lines}", flow: { from: this, to: "return[*]" }, returns: java.util.stream.Stream }
  - { function: "java.lang.Character.is{Digit,Letter,LetterOrDigit,Alphabetic,LowerCase,UpperCase}", guard: { at: arg(0), when: true }, returns: boolean }
  - { function: java.lang.String.getChars, flow: { from: this, to: "arg(2)[*]" } }
  - { function: java.lang.String.charAt, flow: { from: "this[arg(0)]", to: return, carry: value }, returns: char }
  - { function: java.lang.String.transform, flow: { call: arg(0), method: apply, with: [this], to: return } }
  - { function: "java.lang.CharSequence.{length,indexOf,lastIndexOf}", returns: int }
  - function: java.lang.CharSequence.{isEmpty,isBlank,contains,startsWith,endsWith,matches,equalsIgnoreCase,contentEquals,regionMatches}
    returns: boolean
  - { function: "java.lang.String.{isEmpty,isBlank}", guard: { at: this, when: true } }
  - { function: "java.lang.String.{equalsIgnoreCase,contentEquals}", guard: { at: this, when: true }, when: { at: arg(0), is: clean } }
  - { function: "java.lang.String.{equalsIgnoreCase,contentEquals}", guard: { at: arg(0), when: true }, when: { at: this, is: clean } }
  - { function: java.lang.String.matches, guard: { at: this, when: true, regex: arg(0), anchors: whole } }
  - function: java.lang.String.startsWith
    guard: { kind: [url-request, redirect], at: this, when: true }
    when: { at: arg(0), matches: { regex: "^https?://[^/?#\\x00]+/" } }

  # A builder keeps its text in one field, so that the start of the string stays known.
  - { type: java.lang.StringBuffer, supertypes: java.lang.StringBuilder }
  - function: java.lang.{StringBuilder,StringBuffer}
    flow: [{ concatenate: [arg(0)], to: temp(0) }, { from: temp(0), to: return.text, carry: value }]
    when: { at: arg(0), is: present }
    unless: { at: arg(0), type: int }
  - function: java.lang.{StringBuilder,StringBuffer}
    flow: { from: { constant: "" }, to: return.text, carry: value }
    unless: { at: arg(0), is: present }
  - function: java.lang.StringBuilder.{append,appendCodePoint}
    flow:
      - { concatenate: [this.text, arg(0)], to: temp(0) }
      - { from: temp(0), to: this.text, carry: value }
      - { from: this, to: return, carry: value }
  - function: java.lang.StringBuilder.{insert,replace,reverse,delete,deleteCharAt,setCharAt,repeat}
    flow:
      - { from: [this.text, arg(*)], to: temp(0) }
      - { from: temp(0), to: this.text, carry: value }
      - { from: this, to: return, carry: value }
  - { function: java.lang.StringBuilder.setLength, flow: { from: { constant: "" }, to: this.text, carry: value }, when: { at: arg(0), equals: 0 } }
  - { function: java.lang.StringBuilder.toString, flow: { from: this.text, to: return, carry: value } }
  - { function: "java.lang.StringBuilder.{substring,subSequence}", returns: java.lang.String }
  - { function: java.lang.StringBuilder.getChars, flow: { from: this, to: "arg(2)[*]" } }
  - function: "{java.lang.Appendable.append,java.util.StringJoiner.add,java.util.StringJoiner.merge,java.util.Formatter.format}"
    flow: [{ from: arg(*), to: this.text }, { from: this, to: return, carry: value }]

  # Regular expressions
  - { function: java.util.regex.Pattern.compile, flow: { from: arg(0), to: return.regex, carry: value }, returns: java.util.regex.Pattern }
  - { function: java.util.regex.Pattern.matches, guard: { at: arg(1), when: true, regex: arg(0), anchors: whole }, returns: boolean }
  - function: java.util.regex.Pattern.matcher
    flow: [{ from: arg(0), to: return.input }, { from: this.regex, to: return.regex, carry: value }]
    view: arg(0)
    returns: java.util.regex.Matcher
  - { function: java.util.regex.Pattern.split, flow: { from: arg(0), to: return }, returns: java.lang.Array }
  - { function: java.util.regex.Matcher.matches, guard: { at: this, when: true, regex: this.regex, anchors: whole }, returns: boolean }
  - { function: "java.util.regex.Matcher.{group,replaceAll,replaceFirst,quoteReplacement}", returns: java.lang.String }
  - { function: "java.util.regex.Matcher.{appendReplacement,appendTail}", flow: { from: [this, arg(1)], to: arg(0).text } }

  # Objects
  - { function: java.util.Objects.requireNonNull, flow: { from: arg(0), to: return, carry: value } }
  - { function: java.util.Objects.requireNonNullElse, flow: { from: [arg(0), arg(1)], to: return, carry: value } }
  - { function: java.util.Objects.equals, guard: { at: arg(0), when: true }, when: { at: arg(1), is: clean } }
  - { function: java.util.Objects.equals, guard: { at: arg(1), when: true }, when: { at: arg(0), is: clean } }
  - { function: "java.util.Objects.{equals,isNull,nonNull,hash}", returns: boolean }
  - { function: { name: clone, modifier: library }, flow: { from: this, to: return, carry: copy } }
  - { function: java.lang.System.arraycopy, flow: { from: "arg(0)[*]", to: "arg(2)[*]", carry: value } }
  - { function: java.lang.System.exit, flow: { throw: true } }
  - { function: "java.lang.System.{getenv,getProperty,getProperties}", flow: { from: arg(1), to: return } }
  - { function: "java.lang.System.{lineSeparator,currentTimeMillis,nanoTime}", flow: [] }
  - { function: "java.util.ResourceBundle.{getString,getObject}", flow: [] }

  # Processes
  - { function: java.lang.Runtime.getRuntime, returns: java.lang.Runtime }
  - { function: java.lang.Runtime.exec, sink: [{ kind: command, at: arg(0) }, { kind: command, at: arg(1) }], flow: [], returns: java.lang.Process }
  - { function: java.lang.ProcessBuilder, flow: [] }
  - { function: java.lang.ProcessBuilder.command, flow: { from: this, to: return, carry: value }, when: { at: arg(0), is: present } }
  # No shell reads the arguments of a known program, unless it is one or runs what it is given.
  - function: java.lang.ProcessBuilder{,.command}
    sink: { kind: command, at: arg(*) }
    unless: [{ at: arg(0), is: constant }, { at: "arg(0)[0]", is: constant }]
  - { function: "java.lang.ProcessBuilder{,.command}", sink: { kind: command, words: [arg(*)] }, when: { at: arg(0), is: constant } }
  - { function: "java.lang.ProcessBuilder{,.command}", sink: { kind: command, words: ["...arg(0)"] }, when: { at: "arg(0)[0]", is: constant } }
  - { function: java.lang.ProcessBuilder.command, returns: java.lang.ProcessBuilder.Command, unless: { at: arg(0), is: present } }
  - { function: "java.lang.ProcessBuilder.Command.{add,addAll}", sink: { kind: command, at: arg(-1) } }
  - { function: "java.lang.ProcessBuilder.{directory,inheritIO,redirect*}", flow: { from: this, to: return, carry: value } }
  - { function: java.lang.ProcessBuilder.start, flow: [], returns: java.lang.Process }
  - { function: "{java.lang.System,java.lang.Runtime}.{load,loadLibrary}", sink: code }
  - { function: "org.apache.commons.exec.CommandLine{,.parse}", sink: command, flow: [], returns: org.apache.commons.exec.CommandLine }
  - { function: org.apache.commons.exec.CommandLine.addArguments, sink: command }
  - { function: "org.zeroturnaround.exec.ProcessExecutor{,.command,.commandSplit}", sink: { kind: command, at: arg(*) }, returns: org.zeroturnaround.exec.ProcessExecutor }
  - { function: "cn.hutool.core.util.RuntimeUtil.exec*", sink: { kind: command, at: arg(*) }, flow: [] }
  - { function: com.jcraft.jsch.ChannelExec.setCommand, sink: command }

  # Reflection. The front end gives a Method or Field the closures that these flows call.
  - function: java.lang.{Class.forName,ClassLoader.loadClass}
    flow: { from: { named: class, at: arg(0) }, to: return, carry: value }
    sink: code
  - { function: "java.lang.Class.{getMethod,getDeclaredMethod}", sink: code }
  - { function: "**.getClass", flow: [], returns: java.lang.Class }
  - { function: "**.getClassLoader", returns: java.lang.ClassLoader, flow: [] }
  - { function: "java.lang.{Thread.getContextClassLoader,ClassLoader.getSystemClassLoader}", returns: java.lang.ClassLoader }
  - { function: java.lang.Thread.currentThread, returns: java.lang.Thread }
  - { type: java.net.URLClassLoader, supertypes: java.lang.ClassLoader }
  - { function: "java.net.URLClassLoader{,.newInstance}", sink: code }
  - { function: java.lang.reflect.Method.invoke, flow: { call: this.invoker, with: [arg(*)], to: return } }
  - { function: "java.lang.reflect.Field.get", flow: { call: this.reader, with: [arg(0)], to: return } }
  - { function: "java.lang.reflect.Field.set", flow: { call: this.writer, with: [arg(0), arg(1)] } }
  # Where the member is not known, any may be meant.
  - { function: java.lang.reflect.Method.invoke, unless: { at: this.invoker, is: function }, mode: pass-through }
  - { function: java.lang.reflect.Field.set, unless: { at: this.writer, is: function }, flow: { from: arg(1), to: arg(0) } }
  - { function: java.lang.reflect.Constructor.newInstance, flow: { call: this.owner, with: [arg(*)], to: return } }
  - { function: "java.lang.reflect.{Method,Field,Constructor}.setAccessible", flow: [] }

  # Where the program's own user is not trusted
  - { parameter: { position: 0, owner: { name: main, modifier: static } }, source: local-input }
  - { function: "java.lang.System.{getenv,getProperty}", source: local-input }
  - { field: java.lang.System.in, source: local-input, returns: java.io.InputStream }
  - { function: java.lang.System.console, returns: java.io.Console }
  - { function: java.io.Console.readLine, source: local-input }

  # The setters of a library that no pack describes are taken to keep what they are given.
  - function:
      name: { regex: "^(set|add|put|append|with)([A-Z].*)?$" }
      modifier: library
      not:
        qualified: "{java,javax,jakarta,kotlin,kotlinx,android,androidx,io.ktor,okhttp3,org.springframework,org.hibernate,org.apache.http,org.apache.hc,org.jooq,org.jdbi,org.slf4j,com.google.common,com.google.gson,com.fasterxml,org.json}.**"
    flow: [{ from: arg(*), to: this.content }, { from: [this, arg(*)], to: return }]
