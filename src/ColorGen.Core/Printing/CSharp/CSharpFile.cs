using System.Text;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>Where a static member of the user's type stands in the text, from Start up to End.</summary>
internal sealed record MemberPassage(string Name, bool GivesWay, int Start, int End);

/// <summary>A printed file. Members can be left out of it afterwards, so a clash of names costs no new plan.</summary>
public sealed class CSharpFile
{
    private readonly IReadOnlyList<MemberPassage> _passages;

    internal CSharpFile(string text, IReadOnlyList<MemberPassage> passages) => (Text, _passages) = (text, passages);

    /// <summary>The file with all its members.</summary>
    public string Text { get; }

    /// <summary>Whether the file declares a member of this name that does not give way to the user's.</summary>
    public bool Insists(string name) => _passages.Any(passage => passage.Name == name && !passage.GivesWay);

    /// <summary>Whether the file declares a member of this name that does.</summary>
    public bool GivesWay(string name) => _passages.Any(passage => passage.Name == name && passage.GivesWay);

    /// <summary>The file without those members that give way and have one of these names.</summary>
    public string Without(IReadOnlyList<string> names)
    {
        if (names.Count == 0)
            return Text;
        var text = new StringBuilder(Text);
        foreach (MemberPassage passage in _passages.Where(passage => passage.GivesWay && names.Contains(passage.Name)).Reverse())
            text.Remove(passage.Start, passage.End - passage.Start);
        return text.ToString();
    }
}
