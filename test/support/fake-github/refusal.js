/** An error response, thrown from wherever the reason is found. */
export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

export function refuse(status, message, errors) {
  throw new Refusal(status, message, errors);
}

export const notFound = () => refuse(404, "Not Found");
export const forbidden = () => refuse(403, "Resource not accessible by integration");
export const unprocessable = (reason) => refuse(422, "Unprocessable Entity", [reason]);
export const invalid = (message) => refuse(422, "Validation Failed", [{ code: "custom", message }]);

export function demand(repository, scope, level) {
  const granted = repository.permissions[scope];
  if (granted !== "write" && granted !== level) forbidden();
}

export function checkBody(body, { optional = false } = {}) {
  if (!optional && !body?.trim()) invalid("Body cannot be blank");
  if (body?.length > 65_536) invalid("Body is too long (maximum is 65536 characters)");
}
