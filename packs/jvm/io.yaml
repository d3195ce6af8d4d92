# Files, streams and archives. A path is harmless until something opens, lists or changes what it names.
models:
  - { function: "java.nio.file.{Paths.get,Path.of,FileSystem.getPath}", returns: java.nio.file.Path }
  - { function: java.nio.file.FileSystems.getDefault, returns: java.nio.file.FileSystem }
  - { function: "java.nio.file.Path.{resolve,resolveSibling,relativize,subpath,getParent,getName}", returns: java.nio.file.Path }
  - { function: "java.io.File.getParentFile", returns: java.io.File }
  - { function: "java.io.File.getParent", returns: java.lang.String }
  - { function: "java.{io.File.toURI,nio.file.Path.toUri}", returns: java.net.URI, sanitize: [url-request, redirect] }

  - function: java.{io.File.toPath,nio.file.Path.toAbsolutePath,nio.file.Path.normalize,nio.file.Path.toRealPath}
    returns: java.nio.file.Path
  - function: java.{io.File.getCanonicalFile,io.File.getAbsoluteFile,nio.file.Path.toFile}
    returns: java.io.File
  - function: java.{io.File.getCanonicalPath,io.File.getAbsolutePath,io.File.getPath,io.File.toString,nio.file.Path.toString}
    returns: java.lang.String

  - function: java.io.File.{exists,isFile,isDirectory,canRead,length,lastModified,delete,deleteOnExit,createNewFile,mkdir,mkdirs,list,listFiles,renameTo,setExecutable,setReadable,setWritable}
    sink: { kind: path, at: this }
    flow: []
  - { function: java.io.File.renameTo, sink: path }
  - { function: java.io.File.createTempFile, sink: { kind: path, at: arg(2) }, flow: { from: arg(2), to: return }, returns: java.io.File }
  - function: java.{io.FileInputStream,io.FileReader,io.RandomAccessFile,util.zip.ZipFile,util.jar.JarFile,nio.channels.FileChannel.open,nio.channels.AsynchronousFileChannel.open}
    sink: path
    source: local-input
    flow: []
  - { function: "java.{io.FileOutputStream,io.FileWriter,util.logging.FileHandler}", sink: path, flow: [] }
  - { function: "java.{io.PrintWriter,io.PrintStream,util.Formatter}", sink: path, when: { at: arg(0), type: "java.{lang.String,io.File}" } }
  - { function: java.util.Scanner, sink: path, when: { at: arg(0), type: "java.{io.File,nio.file.Path}" } }
  - function: java.nio.file.Files.{read*,lines,newInputStream,newBufferedReader,newByteChannel}
    sink: path
    source: local-input
    flow: []
  - function: java.nio.file.Files.{write,writeString,newOutputStream,newBufferedWriter,newDirectoryStream,delete,deleteIfExists,createFile,createDirectory,createDirectories,list,walk,walkFileTree,find,exists,notExists,size,getLastModifiedTime,setPosixFilePermissions,setOwner}
    sink: path
    flow: []
  - { function: "java.nio.file.Files.{createFile,createDirectory,createDirectories}", flow: { from: arg(0), to: return, carry: value } }
  - { function: "java.nio.file.Files.{createTempFile,createTempDirectory}", flow: [], returns: java.nio.file.Path }
  - { function: "java.nio.file.Files.{createTempFile,createTempDirectory}", sink: path, when: { at: arg(0), type: java.nio.file.Path } }
  - function: "{javax.imageio.ImageIO.{read,write},java.lang.ProcessBuilder.redirect{Input,Output,Error}}"
    sink: { kind: path, at: arg(-1) }
    when: { at: arg(-1), type: java.io.File }
  - { function: "java.nio.file.Files.{move,createLink,createSymbolicLink}", sink: [{ kind: path, at: arg(0) }, { kind: path, at: arg(1) }] }
  # The other end of a copy may be a stream, whose content names no file.
  - { function: java.nio.file.Files.copy, sink: path, when: { at: arg(0), type: java.nio.file.Path } }
  - { function: java.nio.file.Files.copy, sink: { kind: path, at: arg(1) }, unless: { at: arg(1), type: java.io.OutputStream } }
  - function: org.apache.commons.io.FileUtils.{read*,write*,open*,lineIterator,delete*,force*,cleanDirectory,touch,listFiles*,iterateFiles,copyFile*,copyDirectory*,move*}
    sink: path
    flow: []
  - { function: "org.apache.commons.io.FileUtils.{copy*,move*}", sink: { kind: path, at: arg(1) }, unless: { at: arg(1), type: java.io.OutputStream } }
  - { function: "org.apache.commons.io.FileUtils.getFile", returns: java.io.File }
  - function: com.google.common.io.Files.{toByteArray,toString,readLines,readFirstLine,newReader,newWriter,asByteSource,asCharSource,asByteSink,asCharSink,copy,move,touch,createParentDirs}
    sink: path
    flow: []
  - { function: "com.google.common.io.Files.{write,append,copy,move}", sink: { kind: path, at: arg(1) } }
  - { function: "cn.hutool.core.io.FileUtil.{read*,del,touch,mkdir,getInputStream,getOutputStream,getReader,getWriter}", sink: path, flow: [] }
  - { function: "java.lang.{Class,ClassLoader}.{getResource,getResourceAsStream,getResources,getSystemResource,getSystemResourceAsStream}", sink: { kind: path, context: path-appended }, flow: [] }

  # An archive's entries are named by whoever made it.
  - { type: java.util.jar.JarEntry, supertypes: java.util.zip.ZipEntry }
  - { function: "java.util.{zip.ZipInputStream,jar.JarInputStream}.{getNextEntry,getNextJarEntry}", returns: java.util.zip.ZipEntry }
  - { type: java.util.jar.JarFile, supertypes: java.util.zip.ZipFile }
  - { function: java.util.zip.ZipFile.stream, flow: &entries { from: { new: java.util.zip.ZipEntry }, to: "return[*]", carry: value }, returns: java.util.stream.Stream }
  - { function: java.util.zip.ZipFile.entries, flow: *entries, returns: java.util.Enumeration }
  - function: "{java.util.zip.ZipEntry,org.apache.commons.compress.archivers.{ArchiveEntry,zip.ZipArchiveEntry,tar.TarArchiveEntry}}.getName"
    source: { kind: user-input, message: The name of an archive's entry }
    # Programs list their own jars to find their classes.
    sanitize: { kind: [code, reflection] }
    returns: java.lang.String

  # Streams
  - type: java.io.{FileInputStream,BufferedInputStream,DataInputStream,ByteArrayInputStream,ObjectInputStream,FilterInputStream,PushbackInputStream}
    supertypes: java.io.InputStream
  - { type: "java.util.{zip.ZipInputStream,zip.GZIPInputStream,zip.InflaterInputStream,jar.JarInputStream}", supertypes: java.io.InputStream }
  - { type: "java.io.{BufferedReader,InputStreamReader,FileReader,StringReader,CharArrayReader,LineNumberReader}", supertypes: java.io.Reader }
  - type: java.io.{FileOutputStream,BufferedOutputStream,DataOutputStream,ByteArrayOutputStream,ObjectOutputStream,FilterOutputStream,PrintStream}
    supertypes: java.io.OutputStream
  - { type: "java.util.zip.{ZipOutputStream,GZIPOutputStream}", supertypes: java.io.OutputStream }
  - { type: "java.io.{BufferedWriter,OutputStreamWriter,FileWriter,StringWriter,CharArrayWriter,PrintWriter}", supertypes: java.io.Writer }
  - { function: "java.io.{InputStream,Reader,RandomAccessFile}.{read,readFully,readNBytes}", flow: [{ from: this, to: "arg(0)[*]" }, { from: this, to: return }] }
  - { function: "java.io.{InputStream,Reader}.transferTo", flow: { from: this, to: "arg(0).buffer[*]" } }
  - { function: "java.{io.BufferedReader.readLine,io.DataInputStream.readUTF,util.Scanner.next,util.Scanner.nextLine,util.StringTokenizer.nextToken}", returns: java.lang.String }
  - { function: "java.{util.Scanner.next,io.DataInputStream.read}{Int,Long,Short,Double,Float,Boolean}", returns: int }
  - { function: java.io.BufferedReader.lines, flow: { from: this, to: "return[*]" }, returns: java.util.stream.Stream }
  - { function: java.io.InputStream.readAllBytes, returns: java.lang.Array }
  # A wrapper shares a buffer with the stream under it.
  - function: java.io.{StringWriter,CharArrayWriter,ByteArrayOutputStream}
    flow: { from: { new: java.lang.Array }, to: return.buffer, carry: value }
  - function: java.{io.BufferedOutputStream,io.DataOutputStream,io.ObjectOutputStream,io.PrintStream,io.BufferedWriter,io.OutputStreamWriter,io.PrintWriter,util.zip.GZIPOutputStream}
    flow: { from: arg(0).buffer, to: return.buffer, carry: value }
  - function: java.io.{OutputStream,Writer}.{write*,print*,append,format}
    flow: [{ from: arg(*), to: "this.buffer[*]" }, { from: this, to: return, carry: value }]
  - { function: "java.nio.channels.{*Channel,Channels.newChannel}.read", flow: { from: this, to: "arg(0)[*]" }, returns: int }
  - { function: java.io.ByteArrayOutputStream.writeTo, flow: { from: this, to: "arg(0).buffer[*]" } }
  - { function: "java.io.{InputStream,Reader,OutputStream,Writer}.{close,flush}", flow: [] }
  - function: "{org.apache.commons.io.IOUtils.copy*,org.springframework.util.{StreamUtils,FileCopyUtils}.copy,com.google.common.io.{ByteStreams,CharStreams}.copy}"
    flow: { from: arg(0), to: "arg(1).buffer[*]" }
  - { function: "org.apache.commons.io.IOUtils.{read,readFully}", flow: [{ from: arg(0), to: "arg(1)[*]" }, { from: arg(0), to: return }] }
  - { function: "java.nio.{ByteBuffer,CharBuffer}.{put*,append}", flow: [{ from: arg(*), to: this.content }, { from: this, to: return, carry: value }] }
  - { function: "java.nio.{ByteBuffer,CharBuffer}.get", flow: [{ from: this, to: "arg(0)[*]" }, { from: this, to: return }] }
  - { function: "java.nio.ByteBuffer.{allocate,allocateDirect,wrap,flip}", returns: java.nio.ByteBuffer }
