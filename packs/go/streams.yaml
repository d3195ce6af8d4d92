# Readers, writers and codecs. What is written to a stream taints it, and what is read from one has its taint.
models:
  - function: { name: "{Write,WriteString,WriteByte,WriteRune,WriteAt,ReadFrom}", modifier: library }
    flow: { from: arg(0), to: this }
    returns: [builtin.int, builtin.error]
  - function: "{io.{Reader,ReadCloser,ReadWriter,ReadWriteCloser,ReadSeeker,ReaderAt,WriterTo},bufio.Reader,bytes.{Buffer,Reader},strings.Reader,os.File,net.Conn,mime/multipart.{File,Part}}.{Read,ReadAt,WriteTo}"
    flow: { from: this, to: arg(0) }
    returns: [builtin.int, builtin.error]
  - function: "{bufio.Reader,bytes.Buffer}.{ReadString,ReadBytes,ReadLine,ReadSlice,ReadByte,ReadRune,Peek}"
    flow: { from: this, to: "return[0]" }
  - { function: "{io,io/ioutil}.ReadAll", flow: { from: arg(0), to: "return[0]" }, returns: [builtin.slice, builtin.error] }
  - { function: "io.{ReadFull,ReadAtLeast}", flow: { from: arg(0), to: arg(1) } }
  - { function: "io.{Copy,CopyN,CopyBuffer,WriteString}", flow: { from: arg(1), to: arg(0) } }
  - { function: io.TeeReader, flow: [{ from: arg(0), to: arg(1) }, { from: arg(0), to: return }], returns: io.Reader }
  - { function: "{io.{LimitReader,MultiReader,NopCloser},io/ioutil.NopCloser}", returns: io.ReadCloser }
  - { function: "bufio.{NewReader,NewReaderSize}", returns: bufio.Reader }
  - { function: bufio.NewScanner, returns: bufio.Scanner }
  - { function: bufio.Scanner.Text, returns: builtin.string }
  - { function: bufio.Scanner.Buffer, flow: { from: arg(0), to: this } }
  # A buffered writer stands for the writer behind it.
  - { function: "{bufio.{NewWriter,NewWriterSize},text/tabwriter.NewWriter}", flow: { from: arg(0), to: return, carry: value } }
  - { function: io.MultiWriter, flow: { from: arg(*), to: return, carry: value } }
  - function: io.Pipe
    flow: [{ from: { new: io.ReadWriteCloser }, to: temp(0), carry: value }, { from: temp(0), to: ["return[0]", "return[1]"], carry: value }]

  - function: "{encoding/{json,xml},gopkg.in/yaml.v{2,3},sigs.k8s.io/yaml,github.com/{goccy/go-json,goccy/go-yaml,ghodss/yaml,json-iterator/go,bytedance/sonic,BurntSushi/toml,pelletier/go-toml{,/v2},vmihailenco/msgpack/v5,golang/protobuf/proto},google.golang.org/protobuf/{proto,encoding/protojson}}.{Unmarshal,UnmarshalStrict}"
    flow: { from: arg(0), to: arg(1) }
    returns: builtin.error
  - function: "github.com/{mitchellh/mapstructure,go-viper/mapstructure/v2}.{Decode,WeakDecode}"
    flow: { from: arg(0), to: arg(1) }
  - { function: "github.com/jinzhu/copier.Copy*", flow: { from: arg(1), to: arg(0) } }
  - { function: encoding/binary.Read, flow: { from: arg(0), to: arg(2) } }
  - { function: encoding/binary.Write, flow: { from: arg(2), to: arg(0) } }
  - function: "{encoding/{json,xml,gob},gopkg.in/yaml.v{2,3},github.com/{goccy/go-json,json-iterator/go}}.NewDecoder"
    returns: encoding/json.Decoder
  - function: "{encoding/{json,xml,gob},gopkg.in/yaml.v{2,3}}.Decoder.{Decode,DecodeElement}"
    flow: { from: this, to: arg(0) }
    returns: builtin.error
  - function: "{encoding/{json,xml,gob},gopkg.in/yaml.v{2,3}}.NewEncoder"
    flow: { from: arg(0), to: return.writer, carry: value }
    returns: encoding/json.Encoder
  - { function: encoding/json.Encoder.Encode, flow: { from: arg(0), to: "this.writer[*]" }, returns: builtin.error }
  # These escape the characters that HTML gives a meaning.
  - function: "{encoding/{json,xml},github.com/{goccy/go-json,json-iterator/go}}.{Marshal,MarshalIndent}"
    flow: { from: arg(0), to: "return[0]" }
    sanitize: { removes: [bare-code, "<>&"], at: "return[0]" }
    returns: [builtin.slice, builtin.error]
  - { function: "encoding/json.{Compact,Indent,HTMLEscape}", flow: { from: arg(1), to: arg(0) } }
  - { function: "{encoding/hex,encoding/base{32,64}.*}.{Encode,Decode}", flow: { from: arg(1), to: arg(0) } }
