using ColorGen.Core.Channels;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting;

/// <summary>A language to emit. Its constructor refuses a name that it cannot use, before any long work.</summary>
internal interface ILanguage
{
    string Print(SumProgram program);

    string Print(FamilyProgram program);
}
