// Calls to the server, and files to and from the user.

/** Throws an Error whose message is for the user. */
export async function call(path, body) {
  const response = await fetch(path, body && {method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify(body)})
    .catch(() => {
      throw new Error('the workbench does not answer; start it again with pinchline serve');
    });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) {
    throw new Error(answer.error ?? 'the server answered ' + response.status);
  }
  return answer;
}

export function bytesOf(base64) {
  return Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
}

export function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(',')[1] ?? '');
    reader.onerror = () => reject(new Error(file.name + ' cannot be read; close it in other programs'));
    reader.readAsDataURL(file);
  });
}

export function download(name, content) {
  const link = Object.assign(document.createElement('a'), {href: URL.createObjectURL(new Blob([content])), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
