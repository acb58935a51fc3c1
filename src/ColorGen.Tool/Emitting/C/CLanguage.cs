using ColorGen.Core.Channels;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.C;

internal sealed class CLanguage(string name, Precision precision) : ILanguage
{
    private const string Keywords = """
        auto break case char const continue default do double else enum extern float for goto if inline int long register restrict
        return short signed sizeof static struct switch typedef union unsigned void volatile while
        """;

    private readonly string _name = precision == Precision.Quad && CPrecision.IsRuntimeName(name)
        ? throw Identifier.Refuse("--name", name, "starts as the names of the file's own helpers do")
        : Identifier.Require("--name", name, Keywords, StringComparer.Ordinal);

    public string Print(SumProgram program) => CPrinter.Print(program, _name, precision);

    public string Print(FamilyProgram program) => CFamilyPrinter.Print(program, _name, precision);
}
