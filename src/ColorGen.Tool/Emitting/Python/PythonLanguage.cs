using ColorGen.Core.Channels;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Python;

internal sealed class PythonLanguage(string name) : ILanguage
{
    private const string Keywords = """
        False None True and as assert async await break class continue def del elif else except finally for from global if import
        in is lambda nonlocal not or pass raise return try while with yield
        """;

    // A module of one of these names would be imported in place of one that it or NumPy needs.
    private const string Hiding = """
         abc annotationlib ast atexit base64 binascii bisect builtins bz2 codecs collections compression contextlib contextvars
        copy copyreg ctypes dataclasses datetime decimal dis encodings enum errno fcntl fnmatch functools gc genericpath glob grp
        hashlib heapq hmac importlib inspect io ipaddress itertools json keyword linecache locale logging lzma marshal math
        msvcrt nt ntpath numbers numpy opcode operator os pathlib pickle platform posix posixpath pwd random re reprlib secrets
        select selectors shlex shutil signal site stat string struct subprocess sys sysconfig tempfile textwrap threading time
        token tokenize traceback types typing unicodedata urllib warnings weakref winreg zipimport zlib
        sre_compile sre_constants sre_parse
        """;

    private readonly string _name = Identifier.Require("--name", name, Keywords + Hiding, StringComparer.Ordinal);

    public string Print(SumProgram program) => PythonPrinter.Print(program, _name);

    public string Print(FamilyProgram program) => PythonFamilyPrinter.Print(program, _name);
}
