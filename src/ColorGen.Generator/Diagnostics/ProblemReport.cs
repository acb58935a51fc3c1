using ColorGen.Core.Requests;
using ColorGen.Generator.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ColorGen.Generator.Diagnostics;

/// <summary>Turns a problem into a diagnostic that points into the attribute, or into a file that it names.</summary>
internal static class ProblemReport
{
    public static Diagnostic Of(Problem problem, Declaration declaration)
    {
        Location? location = null;
        foreach ((StructureFile file, SourceText text) in declaration.Files)
        {
            problem = file.Adopt(problem);
            location ??= Locate(file, text, problem.Place);
        }
        location ??= PlaceLocator.Locate(declaration.Attribute, problem.Place);
        return Diagnostic.Create(Descriptors.Of(problem.Kind), location, problem.Message);
    }

    private static Location? Locate(StructureFile file, SourceText text, Place place)
    {
        if (file.Find(place) is not { } start)
            return null;
        int length = place.Length > 0 ? place.Length : file.Structures[place.Element].Length - place.Start;
        var lines = new LinePositionSpan(new(start.Line, start.Column), new(start.Line, start.Column + length));
        return Location.Create(file.Path, text.Lines.GetTextSpan(lines), lines);
    }
}
