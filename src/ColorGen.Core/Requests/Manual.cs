using System.Reflection;

namespace ColorGen.Core.Requests;

/// <summary>Links into the manual. The build says where it lies.</summary>
public static class Manual
{
    private static readonly string s_folder = typeof(Manual).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == "ManualUrl").Value.TrimEnd('/');

    /// <summary>The address of a diagnostic's entry, whose heading is its id.</summary>
    /// <param name="id">Such as CG0001.</param>
    public static string Entry(string id) => $"{s_folder}/diagnostics.md#{id.ToLowerInvariant()}";
}
