namespace ColorGen.Tool.Emitting.CSharp;

/// <summary>A source file of the runtime, as <c>ColorGen.RuntimeIndex</c> has cut it up while the tool was built.</summary>
internal sealed record RuntimeFile(string Namespace, string[] Usings, RuntimeType[] Types);

/// <summary>A static class is its opening, its members and its closing brace. Any other type is all in its opening.</summary>
internal sealed record RuntimeType(Declaration Opening, Declaration[] Members, string Closing);

/// <param name="Names">The words by which code can use it. Without any, it is always needed.</param>
/// <param name="Mentions">The words by which it may use others.</param>
/// <param name="Text">Its source, with the comments before it.</param>
internal sealed record Declaration(string[] Names, string[] Mentions, string Text);
