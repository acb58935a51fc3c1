using System.Security.Cryptography;
using System.Text;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>Names that follow from what they name, so equal code is written once and two folders link together.</summary>
internal static class Names
{
    /// <summary>What every name, and so every rewritten file, contains.</summary>
    public const string Mark = "colorgen";

    public static string For(string kind, string contents) => $"{Mark}_{kind}_{Digest(contents)[..10]}";

    public static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
