using System.Text;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>What decides whether two members can stand in one type.</summary>
/// <param name="Name">The member's name.</param>
/// <param name="Parameters">A method's parameter types, fully qualified and joined by commas; null for any other member.</param>
public sealed record MemberKey(string Name, string? Parameters = null)
{
    /// <summary>Only methods with different parameters can share a name.</summary>
    public bool ClashesWith(MemberKey other) =>
        Name == other.Name && (Parameters is null || other.Parameters is null || Parameters == other.Parameters);
}

/// <summary>Where a static member of the user's type stands in the text, from Start up to End.</summary>
internal sealed record MemberPassage(MemberKey Key, int Start, int End);

/// <summary>
/// A printed file. A static member that clashes with one of the user's is left out of it, and stays on the evaluator. That is
/// done to the text, so editing a type costs no new plan.
/// </summary>
public sealed class CSharpFile
{
    private readonly IReadOnlyList<MemberPassage> _passages;

    internal CSharpFile(string text, IReadOnlyList<MemberPassage> passages) => (Text, _passages) = (text, passages);

    /// <summary>The file with all its members.</summary>
    public string Text { get; }

    public bool ClashesWith(MemberKey member) => _passages.Any(passage => passage.Key.ClashesWith(member));

    /// <summary>The file without the static members that clash with these.</summary>
    public string Without(IReadOnlyList<MemberKey> members)
    {
        if (members.Count == 0)
            return Text;
        var text = new StringBuilder(Text);
        foreach (MemberPassage passage in _passages.Where(passage => members.Any(passage.Key.ClashesWith)).Reverse())
            text.Remove(passage.Start, passage.End - passage.Start);
        return text.ToString();
    }
}
