using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.C;

internal sealed class CLanguage(string name) : ILanguage
{
    private const string Keywords = """
        auto break case char const continue default do double else enum extern float for goto if inline int long register restrict
        return short signed sizeof static struct switch typedef union unsigned void volatile while
        """;

    private readonly string _name = Identifier.Require("--name", name, Keywords, StringComparer.Ordinal);

    public string Print(SumProgram program) => CPrinter.Print(program, _name);
}
