# Formats whose parsers can run code or read files: pickle, YAML, XML and XPath.
version: 1
models:
  - function: >-
      {{pickle,cPickle,_pickle,dill,cloudpickle,marshal}.{load,loads,Unpickler}, jsonpickle.{decode,loads}, shelve.open,
      pandas.read_pickle, joblib.load, yaml.{unsafe_load,unsafe_load_all,full_load,full_load_all}}
    sink: deserialize
    flow: { from: arg(0), to: return }
  # A pickle that the program made itself holds the input only as data.
  - { function: "{pickle,cPickle,_pickle,dill,cloudpickle,marshal}.dumps", sanitize: deserialize }
  - function: "yaml.{load,load_all}"
    sink: { kind: deserialize, at: arg(0|stream) }
    unless: { at: arg(1|Loader), type: "yaml.{,loader.,cyaml.}{,C}{Safe,Base}Loader" }
  - { function: "yaml.{load,load_all,safe_load,safe_load_all}", flow: { from: arg(0|stream), to: return }, returns: json.Value }
  - { function: torch.load, sink: deserialize, unless: { at: arg(weights_only), equals: true } }
  - { function: ruamel.yaml.YAML, returns: ruamel.yaml.UnsafeYAML, when: { at: arg(typ), equals: unsafe } }
  - { function: "ruamel.yaml.UnsafeYAML.{load,load_all}", sink: { kind: deserialize, at: arg(0|stream) } }
  - { function: numpy.load, sink: deserialize, when: { at: arg(allow_pickle), equals: true } }

  # The standard parsers, and lxml since 5.0, read external entities only when told to.
  - { function: xml.sax.make_parser, flow: [], returns: xml.sax.XMLReader }
  - function: xml.sax.XMLReader.setFeature
    flow: { from: arg(1), to: this.external_entities, carry: value }
    when: { at: arg(0), type: "xml.sax.handler.feature_external_{ges,pes}" }
  - { function: xml.sax.XMLReader.setFeature, flow: [] }
  - { function: "xml.sax.XMLReader.{parse,feed}", sink: xml, when: { at: this.external_entities, equals: true } }
  - function: "xml.dom.{minidom,pulldom}.{parse,parseString}"
    sink: xml
    when: { at: arg(1|parser).external_entities, equals: true }
  - function: "lxml.etree.{XMLParser,XMLPullParser,ETCompatXMLParser}"
    flow: { from: arg(resolve_entities), to: return.external_entities, carry: value }
    returns: lxml.etree.XMLParser
  - function: lxml.etree.XMLParser
    flow: { from: { constant: true }, to: return.external_entities, carry: value }
    when: { at: arg(no_network), equals: false }
    unless: { at: arg(resolve_entities), is: present }
  - function: &lxml-parse "lxml.{etree,objectify}.{parse,fromstring,fromstringlist,XML}"
    sink: xml
    when: { at: arg(1|parser).external_entities, equals: true }
  - { function: lxml.etree.XMLParser.feed, sink: xml, when: { at: this.external_entities, equals: true } }
  - { function: lxml.etree.iterparse, sink: xml, when: { at: arg(resolve_entities), equals: true } }

  - { function: *lxml-parse, flow: { from: arg(0), to: return }, returns: lxml.etree._Element }
  - function: "lxml.{etree.{HTML,Element,ElementTree,_Element.{getroot,getroottree,getparent}},html.{parse,fromstring,document_fromstring}}"
    returns: lxml.etree._Element
  - { function: "{xml.etree.{c,}ElementTree,defusedxml.ElementTree}.{parse,fromstring,XML}", flow: { from: arg(0), to: return }, returns: lxml.etree._Element }
  - { type: "{lxml.etree._ElementTree,lxml.html.HtmlElement,xml.etree.ElementTree.{Element,ElementTree}}", supertypes: lxml.etree._Element }
  - function: "lxml.etree._Element.{xpath,find,findall,findtext,iterfind}"
    sink: { kind: xpath, at: arg(0|path) }
    flow: { from: this, to: return }
  - { function: "lxml.etree.{XPath,ETXPath}", sink: { kind: xpath, at: arg(0|path) }, flow: [], returns: lxml.etree.CompiledXPath }
  - { function: lxml.etree.CompiledXPath, flow: { from: arg(0), to: return } }
  # An element that was picked by an index or a loop has no known type, but nothing else has this method.
  - { function: "?.xpath", sink: xpath, flow: { from: this, to: return } }
  - { function: lxml.etree.XPathEvaluator, flow: [], returns: lxml.etree.Evaluator }
  - { function: "{lxml.etree.Evaluator{,.evaluate},elementpath.Selector,libxml2.parse{File,Doc}.xpathEval}", sink: xpath, flow: [] }
  - { function: "elementpath.{select,iter_select}", sink: { kind: xpath, at: arg(1|path) }, flow: { from: arg(0), to: return } }
  - { function: lxml.etree.XSLT, sink: xml, flow: [], returns: lxml.etree.Transformation }
