using System.Text.RegularExpressions;

namespace Registry.Geometry.Tests.Rules;

public class RulesPageTests
{
    [Fact]
    public void The_manual_has_each_rule_once_with_its_picture()
    {
        var docs = Path.Combine(AppContext.BaseDirectory, "docs");
        var page = File.ReadAllText(Path.Combine(docs, "rules.md"));
        var rows = Regex.Matches(page, @"^\| `(.+?)` \| !\[.+?\]\((.+?)\)", RegexOptions.Multiline);
        Assert.Equal(Model.Findings.Rules.All.Select(rule => rule.Name).Order(), rows.Select(row => row.Groups[1].Value).Order());
        Assert.All(rows, row => Assert.True(File.Exists(Path.Combine(docs, row.Groups[2].Value)), row.Value));
    }
}
