using Microsoft.Playwright;

namespace Registry.Web.Tests.Support;

/// <summary>What a user does and sees in a window.</summary>
internal static class Gestures
{
    public static Task ShowsAsync(this IPage page, string selector, string text) =>
        Assertions.Expect(page.Locator(selector).Filter(new() { HasText = text }).First).ToBeVisibleAsync();

    /// <summary>The last is the one in a dialog, if one is open.</summary>
    public static Task PressAsync(this IPage page, string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).Last.ClickAsync();

    public static Task FollowAsync(this IPage page, string link) =>
        page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    public static Task UploadAsync(this IPage page, string name, byte[] content) =>
        page.GetByLabel("Choose a plan file")
            .SetInputFilesAsync(new FilePayload { Name = name, MimeType = "text/plain", Buffer = content });

    /// <summary>Waits until the view has been drawn and is at rest.</summary>
    public static async Task<ILocator> ViewAsync(this IPage page)
    {
        await page.EvaluateAsync("new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
        await page.Locator(".view[aria-busy=false]").WaitForAsync();
        return page.Locator(".view canvas");
    }

    /// <summary>How many pixels of the drawing, without its labels, are the red of a fault.</summary>
    public static async Task<int> RedPixelsAsync(this IPage page)
    {
        var view = await page.ViewAsync();
        await page.EvaluateAsync("document.querySelectorAll('.labels, .legend').forEach((text) => text.style.display = 'none')");
        return await page.EvaluateAsync<int>(
            """
            async (png) => {
              const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
              const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
              pen.drawImage(image, 0, 0);
              document.querySelectorAll(".labels, .legend").forEach((text) => text.style.display = "");
              const { data } = pen.getImageData(0, 0, image.width, image.height);
              return data.filter((red, at) => at % 4 === 0 && red > 120 && data[at + 1] < 90 && data[at + 2] < 90).length;
            }
            """,
            Convert.ToBase64String(await view.ScreenshotAsync()));
    }
}
